package slewsim.internal.delivery;

/** One slot's time on the air, as other users' receivers hear it. Its end may come sooner than was planned. */
public final class Burst {
    private final double powerW;
    private final double fromS;
    private double toS;

    public Burst(double powerW, double fromS, double toS) {
        this.powerW = powerW;
        this.fromS = fromS;
        this.toS = toS;
    }

    /** The user stopped at this time. */
    public void end(double timeS) {
        toS = Math.min(toS, timeS);
    }

    /** What it has radiated by its end. */
    public double energyJ() {
        return powerW * Math.max(0, toS - fromS);
    }

    double powerW() {
        return powerW;
    }

    public double fromS() {
        return fromS;
    }

    public double toS() {
        return toS;
    }
}
