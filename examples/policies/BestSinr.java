import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.model.Schedule;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.User;

/** Several users at once: holds whichever pointing gives the worst of them the best SINR, and lets slewsim form the groups. */
public class BestSinr implements Policy {
    @Override
    public Plan plan(Observation seen) {
        List<User> users = seen.users();
        List<Vector3D> best = List.of();
        double bestSinr = -1;
        for (int shift = 0; shift < users.size(); shift++) {
            List<Vector3D> dealt = new ArrayList<>(); // the antennas, dealt to the users in turn
            for (int k = 0; k < seen.antennas().size(); k++) {
                dealt.add(users.get((k + shift) % users.size()).aim().get(k));
            }
            double[] powersW = users.stream().mapToDouble(user -> 0.1).toArray();
            double[] sinrs = seen.groups().sinrs(users, powersW, dealt);
            double worst = Arrays.stream(sinrs).min().orElseThrow();
            if (worst > bestSinr) {
                best = dealt;
                bestSinr = worst;
            }
        }
        Schedule schedule = seen.groups().schedule(best);
        return Plan.builder("best_sinr")
                .commandAll(0, best)
                .serve(users, schedule, 0)
                .build();
    }
}
