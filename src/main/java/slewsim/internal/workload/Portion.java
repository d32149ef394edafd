package slewsim.internal.workload;

/** Some bits of a task, set aside for a device's CPU or for its radio. */
public record Portion(long task, double bits) {}
