package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Observation;
import slewsim.policy.User;

/** Learns where users are going, how far ahead that can be trusted, and where they tend to be. */
final class Forecasting {
    /** Steps double in length after each this many. */
    private static final int STEPS_ALIKE = 4;

    /** The forecast reaches this many long turns and frames ahead. */
    private static final double HORIZON = 4;

    /** The last step lasts this many more, and as long again as the users have been watched. */
    private static final double AFTERWARDS = 8;

    private static final double LEAST_TRUST = 0.05;

    /** The first guess at how often forecasts fail weighs as much as this many failures for each user. */
    private static final double PRIOR_FAILURES = 0.5;

    /** Users are somewhere new after crossing this many half beams. */
    private static final double MIXING = 3;

    /** Where users are too fast to follow, a new resting place must lead by this many standard errors. */
    private static final double CAUTION = 1.5;

    private final boolean extrapolates;
    private final Occupancy occupancy = new Occupancy();
    private Map<String, UserTrack> tracks = new LinkedHashMap<>();
    private double firstS = Double.NaN;
    private double lastS;

    /** Forecasts that failed, departures included, and the time for which forecasts were on trial. */
    private double failures;

    private double userSeconds;

    Forecasting(boolean extrapolates) {
        this.extrapolates = extrapolates;
    }

    void observe(Observation seen) {
        firstS = Double.isNaN(firstS) ? seen.timeS() : firstS;
        userSeconds += tracks.size() * (seen.timeS() - lastS);
        lastS = seen.timeS();
        Map<String, UserTrack> present = new LinkedHashMap<>();
        for (User user : seen.users()) {
            UserTrack track = Objects.requireNonNullElseGet(tracks.remove(user.id()), () -> new UserTrack(user));
            track.observe(user, seen.timeS() - seen.ageS(), seen.windowFrames());
            present.put(user.id(), track);
        }
        failures += tracks.size();
        tracks = present;
    }

    /**
     * The outlook from the frame that was observed last.
     *
     * @param epochS the first steps' length
     * @param motionS how long users take to cross half a beam
     */
    Outlook outlook(Observation seen, double epochS, double motionS) {
        double halfWidthRad = Scales.halfWidthRad(seen.hardware());
        double unitS = Scales.turnS(seen.hardware()) + seen.frameS();
        List<UserTrack> present = List.copyOf(tracks.values());
        present.forEach(track -> failures += track.fix(extrapolates, halfWidthRad) ? 1 : 0);
        Occupancy.Snapshot now = expectedAt(seen.timeS(), present);
        occupancy.add(now);
        Valuation valuation = new Valuation(seen, HORIZON * unitS);

        // Until forecasts have been tried, users are taken to leave theirs as soon as they could.
        double prior = Double.isInfinite(motionS) ? 0 : present.size() * PRIOR_FAILURES;
        double failuresPerS = (failures + prior) / (userSeconds + (prior == 0 ? unitS : prior * motionS));
        List<Outlook.Step> steps = new ArrayList<>();
        for (double fromS = 0; steps.isEmpty() || steps.get(steps.size() - 1).fromS() < HORIZON * unitS; ) {
            boolean last = fromS >= HORIZON * unitS;
            double lengthS = last
                    ? AFTERWARDS * unitS + (seen.timeS() - firstS)
                    : FastMath.scalb(epochS, steps.size() / STEPS_ALIKE);
            // One instant stands for a step only as far as the users keep within a beam during it.
            double sharpness = FastMath.min(1, 2 * motionS / lengthS);
            double atS = fromS + FastMath.min(lengthS / 2, last ? motionS : lengthS);
            double trust = sharpness * FastMath.exp(-failuresPerS * atS);
            Situation expected =
                    trust < LEAST_TRUST ? null : valuation.expected(expectedAt(seen.timeS() + atS, present));
            steps.add(new Outlook.Step(fromS, fromS + lengthS, trust, expected));
            fromS += lengthS;
        }
        List<Situation> usual = occupancy.smoothed(MIXING * motionS).stream()
                .map(valuation::usual)
                .toList();
        return new Outlook(steps, usual, CAUTION * unitS / (unitS + motionS));
    }

    private static Occupancy.Snapshot expectedAt(double timeS, List<UserTrack> present) {
        return new Occupancy.Snapshot(
                timeS, present.stream().map(track -> track.expectedAt(timeS)).toList(), present);
    }
}
