package slewsim.internal.scenario;

import java.util.Optional;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.sim.station.UserLimit;
import slewsim.model.InputException;

/** What one run of a scenario will take in memory and in time, known before it starts. */
public final class RunCost {
    /** A frame that may take longer than this is announced. */
    private static final double LONG_FRAME_S = 5;

    private static final int MINUTE_S = 60;
    private static final int HOUR_S = 3600;

    private final Scenario scenario;
    private final Crowd crowd;

    public RunCost(Scenario scenario) {
        this.scenario = scenario;
        this.crowd = Crowd.of(scenario);
    }

    /** The least memory that it takes. */
    public double bytes() {
        return RunMemory.bytes(scenario, crowd);
    }

    /** Why it cannot run in this heap, or in any; empty if nothing shows that yet. */
    public Optional<String> refusal(Heap heap) {
        int stations = scenario.stations().size();
        int fewestAntennas = RunMemory.antennas(scenario).getMin();
        return UserLimit.fault(-Math.floorDiv(-crowd.atOnce(), stations), fewestAntennas)
                .map(fault -> "users: " + fault + "; a trace's coverage_m or ids can thin them")
                .or(() -> heap.shortfall(RunMemory.bytes(scenario, crowd))
                        .map(shortfall -> "users: a run with " + crowd.atOnce() + " at once needs " + shortfall));
    }

    /** Throws its {@link #refusal} as an {@link InputException}, if it has one. */
    public void requireRoom(Heap heap) {
        refusal(heap).ifPresent(refusal -> {
            throw new InputException(refusal);
        });
    }

    /** About how long its longest frame takes. */
    public double frameS() {
        return SlowWork.in(scenario, crowd).seconds();
    }

    /** Says how long a frame may take and why, if that could pass for a hang. */
    public Optional<String> slowness() {
        SlowWork work = SlowWork.in(scenario, crowd);
        return work.seconds() > LONG_FRAME_S
                ? Optional.of("one frame may take about " + roughly(work.seconds()) + ", since " + work.cause())
                : Optional.empty();
    }

    private static String roughly(double seconds) {
        if (seconds < MINUTE_S) {
            return Decimal.rounded(seconds, 1) + " s";
        }
        return seconds < HOUR_S
                ? Decimal.rounded(seconds / MINUTE_S, 1) + " min"
                : Decimal.rounded(seconds / HOUR_S, 1) + " h";
    }
}
