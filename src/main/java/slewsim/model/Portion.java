package slewsim.model;

/**
 * Some bits of a task, set aside for a device's CPU or for its radio in one frame.
 *
 * @param task the task's id
 * @param bits how many of its bits to work on, at most
 */
public record Portion(long task, double bits) {}
