package slewsim.internal.delivery;

/** The interference that was left after combining, over the noise, summed over time. */
public record Residual(double seconds, double sum, double sumOfSquares) {
    public static final Residual NONE = new Residual(0, 0, 0);

    /** A level that held for a time. */
    static Residual of(double level, double seconds) {
        return new Residual(seconds, level * seconds, level * level * seconds);
    }

    /** This, and another times a weight. */
    public Residual plus(double weight, Residual other) {
        return new Residual(
                seconds + weight * other.seconds, sum + weight * other.sum, sumOfSquares + weight * other.sumOfSquares);
    }

    /** Its mean over time, plus a number of its standard deviations. */
    public double level(double deviations) {
        double mean = sum / seconds;
        return mean + deviations * Math.sqrt(Math.max(0, sumOfSquares / seconds - mean * mean));
    }
}
