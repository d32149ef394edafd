package slewsim.internal.solver.deadline;

import java.util.Collection;
import java.util.function.DoubleSupplier;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.workload.DeliveryRatio;
import slewsim.internal.workload.TaskState;

/**
 * What the {@link DeadlineAllocator} knows of a user besides its gain.
 *
 * @param tasks those that wait, oldest first
 * @param delivery how its link has kept to the plans
 * @param expectedStayS for how much longer it is likely to be there; may be infinite
 * @param hopedSnrPerWatt the γ that later frames may bring
 */
public record UserTasks(
        Demand demand,
        Collection<TaskState> tasks,
        DeliveryRatio delivery,
        double expectedStayS,
        DoubleSupplier hopedSnrPerWatt) {}
