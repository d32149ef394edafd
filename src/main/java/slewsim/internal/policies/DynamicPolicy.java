package slewsim.internal.policies;

import slewsim.internal.policies.planning.Outlook;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Rota;
import slewsim.internal.policies.planning.Stint;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;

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
        Plan.Builder plan = rota.serving("dynamic");
        for (Stint stint : rota.stints()) {
            plan.commandAll(
                    stint.startS(), rota.seen().users().get(stint.user()).aim());
        }
        return plan.build();
    }
}
