package slewsim.internal.scenario;

import java.util.IntSummaryStatistics;
import slewsim.internal.sim.station.FrameMemory;
import slewsim.internal.sim.station.Knowledge;

/** The least memory that one run of a scenario takes, worked out before it starts. */
final class RunMemory {
    /** A station's motor and its commands, for each antenna. */
    private static final double ANTENNA_BYTES = 200;

    /** The fade of a link as it is seen, where that is not the true one. */
    private static final double SEEN_LINK_BYTES = 44;

    private static final double LEG_BYTES = 120;

    private RunMemory() {}

    /** Users are taken to be at the smallest arrays. The run itself checks where they are. */
    static double bytes(Scenario scenario, Crowd crowd) {
        Knowledge knowledge = scenario.knowledge();
        double pastS = Math.min(knowledge.delayS(), scenario.durationS());
        double linkBytes = knowledge.perfect() ? 0 : SEEN_LINK_BYTES;

        IntSummaryStatistics antennas = antennas(scenario);
        return LEG_BYTES * crowd.legsPerS() * (scenario.frameS() + pastS)
                + ANTENNA_BYTES * (double) antennas.getSum()
                + FrameMemory.bytes(crowd.atOnce(), antennas.getMin())
                + linkBytes * crowd.atOnce() * antennas.getMin();
    }

    /** How many antennas the stations have. */
    static IntSummaryStatistics antennas(Scenario scenario) {
        return scenario.stations().stream()
                .mapToInt(station -> station.hardware().array().size())
                .summaryStatistics();
    }
}
