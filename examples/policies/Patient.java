import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Antenna;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;
import slewsim.policy.Search;

/**
 * Spares the motors: it turns to the best static pointing only when that is clearly better than staying. It turns at
 * once, so it does not suit a scenario with a planning delay.
 */
public class Patient implements PolicyProvider {
    private static final Option<Double> GAIN =
            Option.number("gain", 0.02, 0, 10, "the share of extra bits that a turn must promise");

    @Override
    public String name() {
        return "patient";
    }

    @Override
    public String description() {
        return "turns only for a clear gain";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(GAIN);
    }

    @Override
    public Policy create(Options options) {
        double gain = options.get(GAIN);
        return seen -> {
            List<Vector3D> present =
                    seen.antennas().stream().map(Antenna::target).toList();
            List<Vector3D> best = seen.solvers().staticPointing(Search.BEST);
            Plan stay = Plan.holding("stay", seen, present).resolved(true).build();
            Plan turn = Plan.holding("turn", seen, best).resolved(true).build();
            return bits(seen, turn) > (1 + gain) * bits(seen, stay) ? turn : stay;
        };
    }

    /** What the plan should deliver in this frame, after the time that its turns take. */
    private static double bits(Observation seen, Plan plan) {
        return Arrays.stream(seen.solvers().predictBits(plan)).sum();
    }
}
