package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Exponential;
import slewsim.internal.policies.planning.BitValues;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Trajectory;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.Solvers;
import slewsim.policy.User;

/** Learns where users are going and how far ahead that can be trusted, and lays that out in {@link Step}s. */
final class UserForecasts {
    /** Steps double in length after each this many. */
    private static final int STEPS_ALIKE = 3;

    /** The steps reach this many long turns and frames ahead. */
    private static final double HORIZON = 4;

    /** The last step lasts this many more, and as long again as the users have been watched. */
    private static final double AFTERWARDS = 8;

    private static final double LEAST_TRUST = 0.05;

    /** The first guess at how often forecasts fail weighs as much as this many failures for each user. */
    private static final double PRIOR_FAILURES = 0.5;

    /** How much the rates in a fair scheduler's window count at first, against those of the whole run. */
    private static final double RECENCY = 0.5;

    /** The hardness of the fair model where a user's weight lasts one long turn. It is at most twice this. */
    private static final double HARDNESS = 2;

    /** What the rest of a user's time weighs against one moment. Users who pass through have few other moments. */
    private static final double REST_IF_STAYING = 30;

    private static final double REST_IF_PASSING = 4;

    /**
     * A stretch of the time ahead, counted from now.
     *
     * @param trust the probability that its scene comes true. Otherwise the users are like the survey's
     * @param scene null if the forecast is not worth consulting
     */
    record Step(
            double fromS,
            double untilS,
            double trust,
            @Nullable Scene scene) {
        double lengthS() {
            return untilS - fromS;
        }

        /** How much of it lies between two times. */
        double overlapS(double startS, double endS) {
            return Math.max(0, Math.min(untilS, endS) - Math.max(fromS, startS));
        }
    }

    /** What one decision takes a user to be: where it goes, and what its gains and its rate are like. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Expected(UserTrack track, Trajectory way, double[] fading, double fairGain, double meanBps) {}

    private final boolean predicts;
    private Map<String, UserTrack> tracks = new LinkedHashMap<>();
    private double firstS = Double.NaN;
    private double lastS;
    private double elasticity;
    private double frameTrust = 1;

    /** Forecasts that failed, users who left, and the time for which users were watched. */
    private double failures;

    private double departures;
    private double userSeconds;

    /** {@code predicts} says whether users are expected to move on, or to keep their position. */
    UserForecasts(boolean predicts) {
        this.predicts = predicts;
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
        departures += tracks.size();
        tracks = present;
    }

    /** Whether anything is known of the users' motion yet. */
    boolean knowsMotion() {
        return userSeconds > 0;
    }

    /** How far a fair scheduler could give the frame to a single user, at the latest {@link #steps}: from 0 to 1. */
    double elasticity() {
        return elasticity;
    }

    /** The probability that a user is still in the beam that was forecast a frame ago, at the latest {@link #steps}. */
    double frameTrust() {
        return frameTrust;
    }

    /** The bits a frame that the present users have lately had together. */
    double recentBits() {
        return tracks.values().stream().mapToDouble(UserTrack::recentBits).sum();
    }

    /**
     * The steps from the frame that was observed last. They end with the run.
     *
     * @param epochS the first steps' length
     * @param motionS how long users take to cross half a beam
     */
    List<Step> steps(Observation seen, double epochS, double motionS) {
        double halfWidthRad = Scales.halfWidthRad(seen.hardware());
        double unitS = Scales.turnS(seen.hardware()) + seen.frameS();
        double leftS = Math.max(seen.frameS(), seen.survey().endS() - seen.timeS());
        tracks.values().forEach(track -> failures += track.fix(predicts, halfWidthRad));
        List<Expected> users = tracks.values().stream()
                .map(track -> expected(track, seen, Math.min(leftS, HORIZON * unitS)))
                .toList();
        double knownS =
                users.stream().mapToDouble(user -> user.way().lineFromS()).min().orElse(0);
        // Until forecasts have been tried, users are taken to leave theirs as soon as they could.
        double prior = Double.isInfinite(motionS) ? 0 : users.size() * PRIOR_FAILURES;
        double watchedS = userSeconds + (prior == 0 ? unitS : prior * motionS);
        elasticity = seen.objective() == Objective.PROPORTIONAL_FAIR ? meanElasticity(seen, users) : 0;

        // A wrong turn that outlasts a frame is dear enough to be worth a few times the work.
        boolean asksScheduler = Scales.turnS(seen.hardware()) > seen.frameS() && isSmoothSumRate(seen);
        frameTrust = Exponential.of(-(failures + prior) * Math.max(0, seen.frameS() - knownS) / watchedS);
        List<Step> steps = new ArrayList<>();
        boolean last = false;
        for (double fromS = 0; !last && fromS < leftS; ) {
            last = fromS >= HORIZON * unitS;
            double lengthS = Math.min(
                    leftS - fromS,
                    last
                            ? AFTERWARDS * unitS + (seen.timeS() - firstS)
                            : FastMath.scalb(epochS, steps.size() / STEPS_ALIKE));
            // One instant stands for a step only as far as the users keep within a beam during it.
            double sharpness = Math.min(1, 2 * motionS / lengthS);
            double atS = fromS + Math.min(lengthS / 2, last ? motionS : lengthS);
            double trust = sharpness
                    * Exponential.of(-(departures * atS + (failures + prior) * Math.max(0, atS - knownS)) / watchedS);
            steps.add(new Step(
                    fromS,
                    fromS + lengthS,
                    trust < LEAST_TRUST ? 0 : trust,
                    trust < LEAST_TRUST ? null : scene(seen, users, atS, asksScheduler)));
            fromS += lengthS;
        }
        return steps;
    }

    /** A user's past rate outweighs a guess at it, that of an equal part of the antennas, after {@code horizonS}. */
    private Expected expected(UserTrack track, Observation seen, double horizonS) {
        int users = tracks.size();
        Trajectory way = track.trajectory(seen.timeS(), predicts);
        User mean = way.user().withFadingPower(k -> 1);
        double[] fading = new double[seen.antennas().size()];
        Arrays.setAll(fading, track::lastingFading);
        double fairGain = mean.snrPerWatt(0, mean.aim().get(0)) * fading.length / users;
        double frameS = seen.frameS();
        double guessBits = RateCurve.of(mean, frameS, users).bps(fairGain) * frameS / users;
        return new Expected(
                track, way, fading, fairGain, track.meanBits(guessBits, horizonS / frameS) * users / frameS);
    }

    /** For about a window from now, a fair scheduler will go by the rates that users have lately had. */
    private Scene scene(Observation seen, List<Expected> all, double atS, boolean asksScheduler) {
        List<User> users = new ArrayList<>();
        List<Expected> present = new ArrayList<>();
        for (Expected user : all) {
            user.way().later(atS).ifPresent(there -> {
                users.add(there);
                present.add(user);
            });
        }
        double frameS = seen.frameS();
        double[] each = new double[users.size()];
        RateModel model;
        if (seen.objective() == Objective.PROPORTIONAL_FAIR) {
            double recency = elasticity * elasticity * RECENCY * Exponential.of(-atS / (seen.windowFrames() * frameS));
            Arrays.setAll(
                    each,
                    m -> (1 - recency) * present.get(m).meanBps()
                            + recency * present.get(m).track().recentBits() * all.size() / frameS);
            double inTurns = Math.min(2, SnapshotLife.weightsS(seen) / Scales.turnS(seen.hardware()));
            model = new FairRateModel(
                    users,
                    frameS,
                    each,
                    HARDNESS * recency * inTurns,
                    departures > 0 ? REST_IF_PASSING : REST_IF_STAYING);
        } else if (asksScheduler) {
            Solvers solvers = seen.withUsers(users).solvers();
            model = snrPerWatt -> solvers.allocate(snrPerWatt).weightedBits();
        } else {
            Arrays.setAll(each, m -> present.get(m).track().meanBacklogBits());
            model = new SumRateModel(users, frameS, each);
        }
        return new Scene(
                seen,
                users,
                present.stream().map(Expected::fading).toArray(double[][]::new),
                present.stream().mapToDouble(Expected::fairGain).toArray(),
                model);
    }

    /** Whether the objective is the scheduler's own optimum in a frame, and grows with every gain: no floor or ceiling flattens it. */
    private static boolean isSmoothSumRate(Observation seen) {
        return seen.objective() == Objective.SUM_RATE
                && seen.users().stream()
                        .allMatch(user -> user.device().minBits() == 0
                                && Double.isInfinite(user.backlogBits())
                                && Double.isInfinite(user.rateBps(1, Double.POSITIVE_INFINITY)))
                && Double.isFinite(
                        seen.solvers().allocate(TdmaSchedule.aimedGains(seen)).dualityGap());
    }

    /** The scheduler can favour a user only as far as that one has the energy to fill a longer slot. */
    private static double meanElasticity(Observation seen, List<Expected> users) {
        int count = users.size();
        return users.stream()
                .mapToDouble(user -> RateCurve.elasticity(
                        user.way().user(), seen.frameS(), count, user.fairGain() * count / user.fading().length))
                .average()
                .orElse(0);
    }

    /** The values of a fair objective whose running means spanned the whole run. A newcomer starts as average. */
    BitValues lastingValues() {
        List<UserTrack> present = List.copyOf(tracks.values());
        double overall = present.stream()
                .mapToDouble(track -> track.meanBits(0, 1e-9))
                .average()
                .orElse(0);
        return new BitValues() {
            @Override
            public double weight(User user, int index) {
                return user.ownWeight()
                        * (1 + overall)
                        / (1 + present.get(index).meanBits(overall, 1));
            }

            @Override
            public double pastBits(int index) {
                return present.get(index).deliveredBits();
            }
        };
    }
}
