package slewsim.internal.policies;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.Scheduler;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.internal.policies.planning.Tours;
import slewsim.model.Schedule;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.User;

/**
 * The paper's dynamic scheme: every antenna is sent to each user as its slot starts, and no time is set aside for it.
 * Under deadlines it is, since a slot that is cut short leaves its task unfinished.
 */
record DynamicPolicy(Order order) implements Planner {
    /** The order of the slots. */
    enum Order {
        /** The one with the least turning. */
        SHORTEST,
        /** The scenario's. */
        LISTED
    }

    static final Option<Order> ORDER = Option.choice("order", Order.SHORTEST, "the order of dynamic slots");

    private static final String MODE = "dynamic";

    static DynamicPolicy of(Options options) {
        return new DynamicPolicy(options.get(ORDER));
    }

    @Override
    public Plan plan(Forecast forecast) {
        return timed(forecast, backToBack(forecast));
    }

    /**
     * Under deadlines, the same order with each slot put off until the antennas are ready, unless the tasks gain more without
     * that.
     */
    Plan timed(Forecast forecast, Plan backToBack) {
        if (!Scheduler.of(forecast.seen()).ordersSlots()
                || backToBack.slots().isEmpty()
                || Scales.turnS(forecast.seen().hardware()) == 0) {
            return backToBack;
        }
        List<String> ids = forecast.seen().users().stream().map(User::id).toList();
        // A tour serves one user at a time, so it visits those whom TDMA would choose.
        Plan single = forecast.seen().hardware().streams() == 1 ? backToBack : oneByOne(forecast);
        List<Integer> users = single.slots().stream()
                .map(slot -> ids.indexOf(slot.user()))
                .distinct()
                .toList();
        TdmaSchedule tour = Tours.urgent(forecast, users);
        Plan waiting =
                GuardedPolicy.following(tour, forecast).toBuilder().mode(MODE).build();
        return forecast.prefers(backToBack, waiting) ? backToBack : waiting;
    }

    /** The plan that sets no time aside for the motors. Groups give way to single users if those predict more. */
    Plan backToBack(Forecast forecast) {
        if (forecast.seen().hardware().streams() == 1) {
            return oneByOne(forecast);
        }
        Plan grouped = inGroups(forecast.seen());
        if (Scales.turnS(forecast.seen().hardware()) == 0) {
            return grouped;
        }
        Plan single = oneByOne(forecast);
        return forecast.prefers(single, grouped) ? single : grouped;
    }

    /** The antennas are dealt to each group's members as its slot starts. */
    private static Plan inGroups(Observation seen) {
        Schedule schedule = seen.groups().dynamicSchedule();
        Plan.Builder plan = Plan.builder(MODE).serve(seen.users(), schedule, 0);
        double startS = 0;
        for (Schedule.Group group : schedule.groups()) {
            plan.commandAll(startS, group.boresights());
            startS += group.lengthS();
        }
        return plan.build();
    }

    private Plan oneByOne(Forecast forecast) {
        TdmaSchedule schedule = TdmaSchedule.listed(forecast.seen(), TdmaSchedule.aimedGains(forecast.seen()));
        if (order == Order.SHORTEST) {
            schedule = schedule.inShortestOrder();
        }
        if (forecast.moves()) {
            Observation inSlots = forecast.during(schedule.intervals());
            schedule = TdmaSchedule.backToBack(inSlots, schedule.served(), TdmaSchedule.aimedGains(inSlots));
        }
        Plan.Builder plan = schedule.computing(MODE);
        for (SlotInterval interval : schedule.intervals()) {
            User user = schedule.seen().users().get(interval.user());
            plan.commandAll(interval.startS(), user.aim());
            plan.serve(
                    user, schedule.share(interval.user()), interval.startS(), reachedGain(schedule, interval.user()));
        }
        return plan.build();
    }

    /** The allocation takes the exact aim, but a planned rate must be one that the motors' steps allow. */
    private static double reachedGain(TdmaSchedule schedule, int m) {
        User user = schedule.seen().users().get(m);
        List<Vector3D> reached =
                user.aim().stream().map(schedule.seen().hardware()::reachable).toList();
        return reached.equals(user.aim()) ? schedule.snrPerWatt(m) : user.snrPerWatt(reached);
    }
}
