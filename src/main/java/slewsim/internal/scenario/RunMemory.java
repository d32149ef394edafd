package slewsim.internal.scenario;

import java.util.IntSummaryStatistics;
import slewsim.internal.limit.Heap;
import slewsim.internal.radio.fading.FadingModel;
import slewsim.internal.sim.channel.Links;
import slewsim.internal.sim.station.FrameMemory;
import slewsim.internal.sim.station.Knowledge;

/** The least memory that one run of a scenario takes, worked out before it starts. */
final class RunMemory {
    /** A station's motor and its commands, for each antenna. */
    private static final double ANTENNA_BYTES = 200;

    /** The fade of a link as it is seen, where that is not the true one. */
    private static final double SEEN_LINK_BYTES = 44;

    /** One frame's draw of {@code iid} fading, for one link. */
    private static final double DRAW_BYTES = 36;

    private static final double LEG_BYTES = 120;

    private RunMemory() {}

    /** Users are taken to be at the smallest arrays. The run itself checks where they are. */
    static double bytes(Scenario scenario, Crowd crowd) {
        Knowledge knowledge = scenario.knowledge();
        double pastS = Math.min(knowledge.delayS(), scenario.durationS());
        double linkBytes = knowledge.perfect() ? 0 : SEEN_LINK_BYTES;
        if (scenario.hardware().radio().fading() == FadingModel.IID) {
            linkBytes += DRAW_BYTES * (1 + pastS / scenario.frameS());
        }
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

    /** What it may spend besides, on fading that it would otherwise draw again in each frame. */
    static double optionalBytes(Scenario scenario, Crowd crowd, Heap heap) {
        double links = (double) crowd.atOnce() * scenario.hardware().array().size();
        return Math.min(FrameMemory.keptFadingBytes(heap), links * Links.PROCESS_BYTES);
    }
}
