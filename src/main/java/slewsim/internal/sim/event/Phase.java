package slewsim.internal.sim.event;

/** The kinds of event, in the order in which they run when they fall on the same nanosecond. */
public enum Phase {
    SLOT_END,
    ANTENNA_READY,
    TASK_PROGRESS,
    TASK_DUE,
    USER_LEAVES,
    FRAME_END,
    USER_FIRST_JOINS,
    USER_JOINS,
    TASK_ARRIVES,
    FRAME_START,
    ANTENNA_COMMAND,
    SLOT_START
}
