package slewsim.internal.solver.deadline;

import java.util.List;

/**
 * What the devices set out to do in this frame.
 *
 * @param cpus by user
 * @param paces by user; they allow for the energy that the CPUs take
 * @param parts the most urgent first
 */
record FirstFrame(List<CpuPlan> cpus, List<Pace> paces, List<Part> parts) {}
