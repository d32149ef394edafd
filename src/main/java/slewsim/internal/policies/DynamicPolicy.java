package slewsim.internal.policies;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.planning.Outlook;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Rota;
import slewsim.internal.policies.planning.Stint;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.User;

/** The paper's dynamic scheme: every antenna is sent to each user as its slot starts, and no time is set aside for it. */
record DynamicPolicy(Order order) implements Planner {
    static final Option<Order> ORDER = Option.choice("order", Order.SHORTEST, "the order of dynamic slots");

    static DynamicPolicy of(Options options) {
        return new DynamicPolicy(options.get(ORDER));
    }

    @Override
    public Plan plan(Outlook outlook) {
        Rota rota = Rota.listed(outlook.seen(), Rota.aimedGains(outlook.seen()));
        if (order == Order.SHORTEST) {
            rota = rota.inShortestOrder();
        }
        if (outlook.moves()) {
            Observation inSlots = outlook.during(rota.stints());
            rota = Rota.backToBack(inSlots, rota.served(), Rota.aimedGains(inSlots));
        }
        Plan.Builder plan = rota.computing("dynamic");
        for (Stint stint : rota.stints()) {
            User user = rota.seen().users().get(stint.user());
            plan.commandAll(stint.startS(), user.aim());
            plan.serve(user, rota.share(stint.user()), stint.startS(), reachedGain(rota, stint.user()));
        }
        return plan.build();
    }

    /** The allocation takes the exact aim, but a planned rate must be one that the motors' steps allow. */
    private static double reachedGain(Rota rota, int m) {
        User user = rota.seen().users().get(m);
        List<Vector3D> reached =
                user.aim().stream().map(rota.seen().hardware()::reachable).toList();
        return reached.equals(user.aim()) ? rota.snrPerWatt(m) : user.snrPerWatt(reached);
    }
}
