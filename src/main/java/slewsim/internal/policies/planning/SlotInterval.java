package slewsim.internal.policies.planning;

/**
 * The part of a frame that belongs to one user.
 *
 * @param user its index in the observation
 */
public record SlotInterval(int user, double startS, double endS) {
    public double middleS() {
        return (startS + endS) / 2;
    }

    public double lengthS() {
        return endS - startS;
    }
}
