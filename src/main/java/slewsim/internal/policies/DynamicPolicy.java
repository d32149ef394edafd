package slewsim.internal.policies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import slewsim.model.Allocation;
import slewsim.model.Share;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.Policy;
import slewsim.policy.User;

/** The paper's dynamic scheme: every antenna is sent to each user as its slot starts, and no time is set aside for it. */
record DynamicPolicy(Order order) implements Policy {
    static final Option<Order> ORDER = Option.choice("order", Order.SHORTEST, "the order of dynamic slots");

    static DynamicPolicy of(Options options) {
        return new DynamicPolicy(options.get(ORDER));
    }

    @Override
    public Plan plan(Observation seen) {
        List<User> users = seen.users();
        double[] snrPerWatt = new double[users.size()];
        Arrays.setAll(snrPerWatt, m -> users.get(m).snrPerWatt(users.get(m).aim()));
        Allocation allocation = seen.solvers().allocate(snrPerWatt);

        Plan.Builder plan = Plan.builder("dynamic").feasible(allocation.feasible());
        Map<User, Integer> indices = new HashMap<>();
        List<User> served = new ArrayList<>();
        for (int m = 0; m < users.size(); m++) {
            Share share = allocation.shares().get(m);
            plan.cpu(users.get(m).id(), share.cpuHz());
            if (share.slotS() > 0) {
                served.add(users.get(m));
                indices.put(users.get(m), m);
            }
        }
        double startS = 0;
        for (User user : order == Order.SHORTEST ? seen.solvers().shortestOrder(served) : served) {
            int m = Objects.requireNonNull(indices.get(user));
            Share share = allocation.shares().get(m);
            plan.serve(user, share, startS, snrPerWatt[m]).commandAll(startS, user.aim());
            startS += share.slotS();
        }
        return plan.build();
    }
}
