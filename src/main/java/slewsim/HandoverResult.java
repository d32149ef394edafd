package slewsim;

/** A user's passing from one station to another: a row of {@code handovers.csv}. It is immutable. */
public interface HandoverResult {
    /** When it was decided: at a frame's start, counted from the run's. */
    double timeS();

    /** The user's id. */
    String user();

    /** The id of the station that it leaves. */
    String from();

    /** The id of the station that it joins. */
    String to();
}
