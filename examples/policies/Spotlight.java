import java.util.List;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.User;

/** Gives each user in turn a frame in which every antenna points at it. The others are served as well as that allows. */
public class Spotlight implements Policy {
    private int turn; // each run has its own instance, so fields can keep state

    @Override
    public Plan plan(Observation seen) {
        List<User> users = seen.users();
        User favoured = users.get(turn++ % users.size());
        return Plan.holding("spotlight", seen, favoured.aim()).build();
    }
}
