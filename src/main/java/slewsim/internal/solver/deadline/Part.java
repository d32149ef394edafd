package slewsim.internal.solver.deadline;

/** Bits of a task that are sent in this frame. */
record Part(Request request, double bits) {}
