package slewsim.internal.solver.deadline;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.workload.Portion;
import slewsim.model.Share;

/**
 * A user's share of one frame, and the portions of its tasks that its CPU and its slot are for.
 *
 * @param chosen its tasks that are to be finished, in this frame or a later one
 */
public record UserSchedule(Share share, List<Portion> cpu, List<Portion> radio, List<Long> chosen) {
    static final UserSchedule IDLE = new UserSchedule(new Share(0, 0, 0, 0), List.of(), List.of(), List.of());

    static UserSchedule of(CpuPlan plan, Pace pace, double slotS, List<Portion> radio, double frameS) {
        List<Portion> cpu = new ArrayList<>();
        double frameBits = pace.localBps() * frameS;
        double localBits = 0;
        for (Placement placed : plan.placements()) {
            if (placed.localBits() > 0 && localBits < frameBits) {
                cpu.add(new Portion(placed.request().task(), Math.min(placed.localBits(), frameBits - localBits)));
                localBits += placed.localBits();
            }
        }
        double bits = Math.min(localBits, frameBits)
                + radio.stream().mapToDouble(Portion::bits).sum();
        return new UserSchedule(
                new Share(slotS, slotS > 0 ? pace.powerW() : 0, pace.cpuHz(), bits),
                cpu,
                radio,
                plan.placements().stream()
                        .map(placed -> placed.request().task())
                        .toList());
    }
}
