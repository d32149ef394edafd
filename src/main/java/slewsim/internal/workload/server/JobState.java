package slewsim.internal.workload.server;

/**
 * What is left of a job at one moment. Times count from the run's start.
 *
 * @param dueS may be infinite
 */
public record JobState(double arrivalS, double cycles, double dueS) {}
