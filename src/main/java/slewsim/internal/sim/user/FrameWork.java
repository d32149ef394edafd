package slewsim.internal.sim.user;

/** A user's work in the frame under way, as the user sees it. Work is credited only for time that has passed. */
public interface FrameWork {
    /** Credits the work up to now. */
    void settle();

    /** The user's tasks have changed. */
    void watchTasks();

    /** The user leaves now. */
    void stop();
}
