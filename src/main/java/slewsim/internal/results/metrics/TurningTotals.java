package slewsim.internal.results.metrics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.util.FastMath;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/** How much the antennas turned, and what that cost in bits. */
final class TurningTotals {
    /** Below this share of the ideal, turning has bought little, even if the slots avoid the turning antennas. */
    private static final double POOR_SHARE = 0.4;

    private final boolean hasTasks;
    private double turningS;
    private double turnedRad;
    private double rotationLossBits;
    private double pointingLossBits;
    private double offloadedBits;
    private double bits;
    private double idealBits;
    private double interferenceLossBits;

    TurningTotals(boolean hasTasks) {
        this.hasTasks = hasTasks;
    }

    void add(FrameRecord frame) {
        turningS += frame.turningS();
        turnedRad += frame.turnedRad();
        rotationLossBits += frame.sum(UserRecord::rotationLossBits);
        pointingLossBits += frame.sum(UserRecord::pointingLossBits);
        offloadedBits += frame.sum(UserRecord::offloadedBits);
        bits += frame.bits();
        idealBits += frame.idealBits();
        interferenceLossBits += frame.sum(UserRecord::interferenceLossBits);
    }

    void report(double seconds, Map<Metric, Double> values, List<String> warnings) {
        values.put(Metric.ROTATION_LOSS, rotationLossBits / seconds);
        values.put(Metric.POINTING_LOSS, pointingLossBits / seconds);
        values.put(Metric.TURNING_SHARE, turningS / seconds);
        values.put(Metric.TURNED, FastMath.toDegrees(turnedRad));
        // Time alone says little: an antenna may receive while it tracks, or turn while the others serve.
        if (turningS > seconds / 2) {
            poorReturn(seconds)
                    .ifPresent(poor -> warnings.add("the antennas spend " + Words.percent(turningS / seconds)
                            + " of the time turning, " + poor
                            + "; standing still may do better, so compare with best_fixed"));
        }
    }

    /** What the turning bought, if that is little. With tasks, the ideal's bits have no meaningful sum. */
    private Optional<String> poorReturn(double seconds) {
        // The ideal meets no interference, so the bits that it took are no fault of the turning.
        double carriedBits = offloadedBits + interferenceLossBits;
        if (hasTasks) {
            return rotationLossBits >= carriedBits
                    ? Optional.of("while the links deliver " + Words.quantity(offloadedBits / seconds, "bit/s"))
                    : Optional.empty();
        }
        return rotationLossBits > carriedBits || bits + interferenceLossBits < POOR_SHARE * idealBits
                ? Optional.of("for " + Words.percent(bits / idealBits) + " of the ideal's bits")
                : Optional.empty();
    }
}
