package slewsim.internal.sim.station;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Mount;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.limit.Heap;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.sim.station.Decision.PlanSource;
import slewsim.model.InputException;
import slewsim.model.PlanRefusedException;
import slewsim.policy.Plan;
import slewsim.policy.Policy;

/** Has a station's policy make each plan at once. A plan that breaks a limit ends the run. */
public final class PolicyRunner implements PlanSource {
    private final String name;
    private final Policy policy;

    public PolicyRunner(StationSpec spec) {
        this(spec.policyName(), spec.policy().get());
    }

    public PolicyRunner(String name, Policy policy) {
        this.name = name;
        this.policy = policy;
    }

    @Override
    public Optional<List<Vector3D>> initialPointing(FrameObservation station) {
        Optional<List<Vector3D>> pointing =
                asked(station, () -> policy.initialPointing(station).map(List::copyOf));
        Mount mount = station.hardware().actuator().mount();
        for (List<Vector3D> boresights : pointing.stream().toList()) {
            if (boresights.size() != station.motors().size()) {
                throw refused(
                        station,
                        "its initial pointing has " + boresights.size() + " boresights for "
                                + station.motors().size() + " antennas");
            }
            for (Vector3D boresight : boresights) {
                if (!mount.allows(boresight)) {
                    throw refused(station, "its initial pointing has a boresight " + mount.describeLimits(boresight));
                }
            }
        }
        return pointing;
    }

    @Override
    public void decide(Decision decision) {
        FrameObservation seen = decision.seen();
        Plan plan = asked(seen, () -> Objects.requireNonNull(policy.plan(seen), "it returned null in place of a plan"));
        Optional<String> fault = decision.offer(plan);
        if (fault.isPresent()) {
            throw refused(seen, "plan refused: " + fault.get());
        }
    }

    private PlanRefusedException refused(FrameObservation seen, String cause) {
        return new PlanRefusedException(name, seen.frame(), cause, null);
    }

    private <T> T asked(FrameObservation seen, Supplier<T> question) {
        try {
            return question.get();
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Heap.TooSmall e) {
            throw new InputException("users: in frame " + seen.frame() + " under " + name + ", " + e.getMessage(), e);
        } catch (Throwable e) { // Other JVM languages throw checked exceptions without declaring them.
            if (e instanceof InterruptedException wait) {
                throw Cancellation.after(wait);
            }
            Cancellation.check();
            throw new PlanRefusedException(name, seen.frame(), "it failed with " + e + origin(e), e);
        }
    }

    /** The line of the policy's own class that led to a fault, if the stack shows one. */
    private String origin(Throwable fault) {
        String own = policy.getClass().getName().replaceFirst("\\$.*", "");
        return Place.inCode(fault, call -> call.getClassName().startsWith(own));
    }
}
