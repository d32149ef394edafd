package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.TdmaSchedule.SlotInterval;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.User;

/**
 * A slot on the horizon's clock, with all that its rate depends on besides γ.
 *
 * @param index the user's, in the frame's observation
 * @param weight what each further bit is worth
 */
record ScheduledSlot(int frame, int index, User user, double weight, double powerW, double startS, double endS) {
    /** Of every slot in consecutive frames, by time. */
    static List<ScheduledSlot> of(List<TdmaSchedule> schedules) {
        List<ScheduledSlot> slots = new ArrayList<>();
        double freeS = 0;
        for (int f = 0; f < schedules.size(); f++) {
            TdmaSchedule schedule = schedules.get(f);
            double frameS = schedule.seen().frameS();
            double topBps = schedule.served().stream()
                    .mapToDouble(m -> schedule.seen().users().get(m).device().weight() * plannedBps(schedule, m))
                    .max()
                    .orElse(0);
            for (SlotInterval interval : schedule.intervals()) {
                int m = interval.user();
                double startS = Math.max(freeS, f * frameS + interval.startS());
                freeS = f * frameS + Math.min(frameS, interval.endS());
                slots.add(new ScheduledSlot(
                        f,
                        m,
                        schedule.seen().users().get(m),
                        weight(schedule, m, topBps),
                        schedule.share(m).powerW(),
                        startS,
                        freeS));
            }
        }
        return slots;
    }

    double rateBps(double snrPerWatt) {
        return user.rateBps(powerW, snrPerWatt);
    }

    /** A user who is served only for its minimum's sake takes air time from the best one, and gain gives that back. */
    private static double weight(TdmaSchedule schedule, int m, double topBps) {
        User user = schedule.seen().users().get(m);
        boolean onFloor =
                !Utility.fallsShort(user.device().minBits(), schedule.share(m).bits()) && plannedBps(schedule, m) > 0;
        return onFloor ? topBps / plannedBps(schedule, m) : user.device().weight();
    }

    private static double plannedBps(TdmaSchedule schedule, int m) {
        return schedule.seen().users().get(m).rateBps(schedule.share(m).powerW(), schedule.snrPerWatt(m));
    }
}
