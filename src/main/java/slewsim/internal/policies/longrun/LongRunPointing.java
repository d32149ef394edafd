package slewsim.internal.policies.longrun;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.longrun.PathPlanner.Stay;
import slewsim.internal.policies.longrun.UserForecasts.Step;
import slewsim.internal.policies.planning.BitValues;
import slewsim.internal.policies.planning.GroupPlans;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Antenna;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.Search;
import slewsim.policy.User;

/**
 * Points for the long-run objective, on mean channels, over a horizon of several turns.
 *
 * <p>At each time ahead, the users are where they are forecast with some probability, and otherwise like those of the
 * site survey. Each antenna in turn plans the path that adds most to the expected objective while the others keep theirs,
 * and only the first move is carried out. Far ahead only the survey counts, so paths end at {@code best_fixed}'s pointing,
 * and an antenna leaves that only if it expects to gain.
 */
public final class LongRunPointing {
    /** Decisions come this many times in a long turn, or while users cross half a beam, but once a frame at most. */
    private static final double DECISIONS = 4;

    private static final double MOST_DECISIONS = 32;

    /** A joint pointing is valued at this many of the forecast's instants. */
    private static final int INSTANTS = 3;

    /** They lie within this many long turns and frames. */
    private static final double HORIZON = 3;

    /** Users are slow if they take this many frames to cross half a beam. */
    private static final double SLOW_IN_FRAMES = 3;

    private final UserForecasts forecasts;
    private final double bitsPerJoule;

    private List<List<Stay>> paths = List.of();
    private double decidedS = Double.NEGATIVE_INFINITY;
    private double movedS;
    private long decisions;
    private long lastFrame;

    /**
     * Creates it for one run.
     *
     * @param predicts whether users are expected to move on, or to keep their position
     * @param bitsPerJoule the price of the motors' energy
     */
    public LongRunPointing(boolean predicts, double bitsPerJoule) {
        this.forecasts = new UserForecasts(predicts);
        this.bitsPerJoule = bitsPerJoule;
    }

    /** Takes in a frame in which nothing is to be decided. */
    public void observe(Observation seen) {
        forecasts.observe(seen);
        if (seen.frame() > lastFrame + 1) { // The station has had no users, so its plans are void.
            paths = List.of();
            decidedS = Double.NEGATIVE_INFINITY;
        }
        lastFrame = seen.frame();
    }

    /**
     * Takes in a frame, and decides anew if that is due.
     *
     * @param motionS how long users take to cross half a beam
     * @return each antenna's target, to be commanded after the planning delay; empty if no decision was due
     */
    public Optional<List<Vector3D>> decide(Observation seen, double motionS) {
        observe(seen);
        double turnS = Scales.turnS(seen.hardware());
        double wantedS = Math.max(turnS / MOST_DECISIONS, Math.min(turnS, motionS) / DECISIONS);
        double epochS = seen.frameS() * Math.max(1, Math.floor(wantedS / seen.frameS()));
        double elapsedS = seen.timeS() - decidedS;
        boolean knowsMotion = forecasts.knowsMotion() || SiteSurvey.of(seen).showsStillUsers();
        if (!knowsMotion || elapsedS < epochS - seen.frameS() / 2 || elapsedS <= seen.planningDelayS()) {
            return Optional.empty();
        }
        decidedS = seen.timeS();
        double costPerS = bitsPerJoule * seen.turningPowerW() * seen.frameS() / (1 + forecasts.recentBits());
        List<Step> steps = forecasts.steps(seen, epochS, motionS);
        if (GroupPlans.pointsJointly(seen)) {
            // A joint pointing suits only users who are where it expects them, so they must outstay a turn there and
            // back.
            return Optional.of(motionS < 2 * turnS ? seen.survey().bestPointing() : jointly(seen, steps, turnS));
        }
        List<Antenna> antennas = seen.antennas();
        // One of several antennas can turn while other users have their slots, unless those need their order
        // themselves.
        boolean others = antennas.size() > 1 && seen.users().size() > 1 && motionS > SLOW_IN_FRAMES * seen.frameS();
        double freeS = others ? Math.max(0, 1 - forecasts.elasticity()) * seen.frameS() / 2 : 0;
        List<List<Stay>> before = paths.isEmpty()
                ? antennas.stream()
                        .map(antenna -> List.of(new Stay(antenna.target(), 0, Double.POSITIVE_INFINITY)))
                        .toList()
                : paths.stream()
                        .map(path -> path.stream()
                                .map(stay -> stay.earlierBy(elapsedS))
                                .toList())
                        .toList();
        // Slow antennas get one chance to settle well among users who stay, which is worth the snapshot's full search.
        boolean settles =
                decisions == 0 && turnS > seen.frameS() && SiteSurvey.of(seen).showsStillUsers();
        List<Vector3D> proposal = settles ? seen.solvers().staticPointing(Search.BEST) : List.of();
        paths = new PathPlanner(seen, steps, before, freeS, costPerS, decisions++).plan(proposal);
        return Optional.of(paths.stream().map(path -> path.get(0).boresight()).toList());
    }

    /** The probability that a forecast holds for a frame. */
    public double frameTrust() {
        return forecasts.frameTrust();
    }

    /** What the bits of the latest frame's users add to the objective in the long run. */
    public BitValues lastingValues(Observation seen) {
        return seen.objective() == Objective.PROPORTIONAL_FAIR ? forecasts.lastingValues() : BitValues.OF_FRAME;
    }

    /**
     * Where gains do not add, no antenna can plan a path by itself. One pointing then serves instants spread over the time for
     * which the forecast is trusted, unless a turn would outlast that time.
     */
    private List<Vector3D> jointly(Observation seen, List<Step> steps, double turnS) {
        double horizonS = HORIZON * (turnS + seen.frameS());
        double trustedS = steps.stream()
                .mapToDouble(step -> step.trust() * step.overlapS(0, horizonS))
                .sum();
        if (trustedS <= Math.min(turnS, (seen.survey().endS() - seen.timeS()) / 2)) {
            return seen.survey().bestPointing();
        }
        List<List<User>> instants = new ArrayList<>();
        double untilS = 0;
        for (Step step : steps) {
            untilS += step.trust() * step.overlapS(0, horizonS);
            while (step.scene() != null && (instants.size() + 0.5) / INSTANTS * trustedS < untilS) {
                instants.add(step.scene().users());
            }
        }
        boolean hasTasks = seen.users().stream().anyMatch(user -> Double.isFinite(user.backlogBits()));
        List<Vector3D> present = seen.antennas().stream().map(Antenna::target).toList();
        double lifeS = Math.min(trustedS, GroupPlans.lifeS(seen, trustedS, movedS));
        List<Vector3D> next = GroupPlans.pointing(seen, instants, hasTasks, present, lifeS);
        movedS = next.equals(present) ? movedS : seen.timeS();
        return next;
    }
}
