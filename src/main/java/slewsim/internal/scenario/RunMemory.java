package slewsim.internal.scenario;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import slewsim.internal.limit.Heap;
import slewsim.internal.mobility.Leg;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.Population.UserEntry;
import slewsim.internal.scenario.motion.Motion;
import slewsim.internal.sim.station.UserLimit;
import slewsim.model.InputException;

/** The least memory that one run of a scenario takes, worked out before it starts. */
public final class RunMemory {
    /** A station's motor and its commands, for each antenna. */
    private static final double ANTENNA_BYTES = 200;

    /** The fade of a link as it is seen, where that is not the true one. */
    private static final double SEEN_LINK_BYTES = 44;

    private static final double LEG_BYTES = 120;
    private static final int SAMPLED_USERS = 8;
    private static final int SAMPLED_LEGS = 16;

    private final IntSummaryStatistics antennas;

    /** How many users start a frame together, at the least. */
    private final int atOnce;

    private final double bytes;

    /** Users are taken to be at the smallest arrays. The run itself checks where they are. */
    public RunMemory(Scenario scenario) {
        Timing timing = scenario.timing();
        int generated = 0;
        int replayed = 0;
        double legsPerS = 0;
        for (UserEntry entry : scenario.users()) {
            Motion motion = entry.motion();
            int users = motion.mostAtOnce(timing.frameNanos(), timing.frames());
            if (motion.file().isPresent()) {
                replayed = Math.max(replayed, users); // Two traces may be busiest at different times.
            } else {
                generated += users;
                legsPerS += users * legsPerS(motion, scenario);
            }
        }
        atOnce = generated + replayed;
        antennas = scenario.stations().stream()
                .mapToInt(station -> station.hardware().array().size())
                .summaryStatistics();
        double rememberedS = scenario.frameS() + Math.min(scenario.knowledge().delayS(), scenario.durationS());
        bytes = LEG_BYTES * legsPerS * rememberedS
                + ANTENNA_BYTES * (double) antennas.getSum()
                + UserLimit.frameBytes(atOnce, antennas.getMin())
                + (scenario.knowledge().perfect() ? 0 : SEEN_LINK_BYTES * atOnce * antennas.getMin());
    }

    /** How many legs one user generates in a second, from a sample. Listed legs are in memory already. */
    private static double legsPerS(Motion motion, Scenario scenario) {
        List<Leg> legs = motion.movers(new Seeds(scenario.seed(), scenario.replication())).stream()
                .limit(motion.hasWaypoints() ? 0 : SAMPLED_USERS)
                .flatMap(mover ->
                        mover.route().during(0, scenario.durationS()).legs().limit(SAMPLED_LEGS))
                .toList();
        double seconds = legs.stream().mapToDouble(Leg::durationS).sum();
        return seconds > 0 ? legs.size() / seconds : 0;
    }

    public double bytes() {
        return bytes;
    }

    /** Why it cannot run in this heap, or in any; empty if nothing shows that yet. */
    public Optional<String> refusal(Heap heap) {
        return UserLimit.fault(-Math.floorDiv(-atOnce, (int) antennas.getCount()), antennas.getMin())
                .map(fault -> "users: " + fault + "; a trace's coverage_m or ids can thin them")
                .or(() -> heap.shortfall(bytes)
                        .map(shortfall -> "users: a run with " + atOnce + " at once needs " + shortfall));
    }

    /** Throws its {@link #refusal} as an {@link InputException}, if it has one. */
    public void requireRoom(Heap heap) {
        refusal(heap).ifPresent(refusal -> {
            throw new InputException(refusal);
        });
    }
}
