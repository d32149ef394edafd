package slewsim;

import java.util.List;
import slewsim.policy.Plan;

/** A frame as it turned out: a row of {@code frames.csv}. It is immutable. */
public interface FrameResult {
    /** Its number, from 0. */
    long frame();

    /** When it started, from the run's start. */
    double timeS();

    /** Its length, T. */
    double lengthS();

    /** The first station's plan. Without users it has an empty one, with the mode {@code idle}. */
    Plan plan();

    /** Each station's part, in the scenario's order. */
    List<StationResult> stations();

    /** The users who took part. */
    List<UserResult> users();

    /** The bits delivered to all users. */
    double bits();

    /** What the plan would have delivered at the gains that it was made for. */
    double plannedBits();

    /**
     * What the {@code ideal} policy would have delivered. With tasks, that is from this run's queues, so a sum over
     * frames would count a waiting task several times.
     */
    double idealBits();

    /** The bits delivered, over the frame's length. */
    default double rateBps() {
        return bits() / lengthS();
    }
}
