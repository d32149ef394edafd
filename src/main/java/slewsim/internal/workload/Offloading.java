package slewsim.internal.workload;

/** Where a task's bits may be computed. */
public enum Offloading {
    /** Divided between the device and the server. */
    PARTIAL,
    /** Wholly in one of the two places. */
    BINARY,
    /** At the device. */
    LOCAL,
    /** At the server. */
    ALL
}
