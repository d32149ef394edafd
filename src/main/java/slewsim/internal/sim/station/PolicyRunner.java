package slewsim.internal.sim.station;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import slewsim.internal.observe.FrameObservation;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** Asks a run's policy for plans, and lets only lawful ones through. */
final class PolicyRunner {
    private final String name;
    private final Policy policy;

    PolicyRunner(StationSpec spec) {
        this.name = spec.policyName();
        this.policy = spec.policy().get();
    }

    Plan plan(FrameObservation seen) {
        Plan plan;
        try {
            plan = Objects.requireNonNull(policy.plan(seen), "it returned null in place of a plan");
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) { // Other JVM languages throw checked exceptions without declaring them.
            throw new PlanRefusedException(name, seen.frame(), "it failed with " + e + origin(e), e);
        }
        Optional<String> fault = PlanCheck.fault(seen.hardware(), seen.observedUsers(), plan);
        if (fault.isPresent()) {
            throw new PlanRefusedException(name, seen.frame(), "plan refused: " + fault.get(), null);
        }
        return plan;
    }

    /** The line of the policy's own class that led to a fault, if the stack shows one. */
    private String origin(Throwable fault) {
        String own = policy.getClass().getName().replaceFirst("\\$.*", "");
        return Arrays.stream(fault.getStackTrace())
                .filter(call -> call.getClassName().startsWith(own))
                .findFirst()
                .map(call -> " (" + call.getFileName() + ":" + call.getLineNumber() + ")")
                .orElse("");
    }
}
