package slewsim.internal.policies;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.longrun.LongRunPointing;
import slewsim.internal.policies.longrun.SiteSurvey;
import slewsim.internal.policies.longrun.SnapshotLife;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.GroupPlans;
import slewsim.internal.policies.planning.MovingArray;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.policies.planning.TurningFrame;
import slewsim.internal.policies.staggered.Timetabling;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Plan;
import slewsim.policy.Search;

/**
 * Starts from the site survey's pointing, and leaves it only for a gain that it can expect. {@link LongRunPointing} says
 * where each antenna rests from frame to frame. Within a frame, antennas leave their rest on timetables if that
 * predicts more. With several streams or under max-min, it is {@link StaticPolicy} with that start and with prediction.
 */
final class LookaheadPolicy implements Planner {
    static final Option<Double> ENERGY_PRICE =
            Option.number("bits_per_joule", 0, 0, 1e18, "how many bits a joule of the motors' energy must gain");

    private static final String MODE = "lookahead";

    /** While timetables do nearly as well as free turning, the rests are decided once in this many frames. */
    private static final int IDLE_FRAMES = 4;

    private final SnapshotLife life = new SnapshotLife();
    private final DelayedPointing pointing = new DelayedPointing();
    private final StaticPolicy joint = new StaticPolicy(Search.BEST, 0, life);
    private final double bitsPerJoule;
    private final LongRunPointing longRun;
    private final Timetabling timetabling;

    LookaheadPolicy(double bitsPerJoule) {
        this.bitsPerJoule = bitsPerJoule;
        this.longRun = new LongRunPointing(true, bitsPerJoule);
        this.timetabling = new Timetabling(bitsPerJoule);
    }

    @Override
    public Optional<List<Vector3D>> initialPointing(Observation station) {
        return Optional.of(station.survey().bestPointing());
    }

    @Override
    public Plan plan(Forecast forecast) {
        Observation seen = forecast.seen();
        if (GroupPlans.pointsJointly(seen)) {
            return jointly(forecast);
        }
        life.observe(forecast.observed());
        Optional<List<Vector3D>> solved = Optional.empty();
        if (timetabling.closedGap() && seen.frame() % IDLE_FRAMES != 0) {
            longRun.observe(forecast.observed());
        } else {
            solved = longRun.decide(forecast.observed(), life.motionS());
        }
        solved.ifPresent(boresights -> pointing.solved(boresights, seen));
        Plan.Builder slots = TurningFrame.plan(MODE, forecast, pointing.mostly(seen));
        Plan holding =
                pointing.command(slots, seen).resolved(solved.isPresent()).build();

        Plan best = servesTwoBeams(seen) || (solved.isPresent() && correctsWithinFrame(seen))
                ? timetabling.improve(forecast, holding, longRun.lastingValues(seen))
                : holding;
        Plan.Builder plan = best.toBuilder().mode(MODE);
        if (bitsPerJoule == 0) {
            // The next plan replaces these commands. If there is none, since all users have left, they await new ones.
            plan.commandAll(seen.frameS() + seen.planningDelayS(), seen.survey().bestPointing());
        }
        return plan.build();
    }

    /** Whether a beam can be crossed within a frame. A mute antenna loses that time for sure, but gains only if the forecast holds. */
    private boolean servesTwoBeams(Observation seen) {
        double useful = seen.hardware().mutesWhileMoving() ? longRun.frameTrust() : 1;
        return Scales.crossingS(seen.hardware()) <= useful * seen.frameS();
    }

    /** Slow antennas cannot serve two beams in a frame. Among slow users, a timetable still puts a short move where it costs least. */
    private boolean correctsWithinFrame(Observation seen) {

        return life.outlastsTurns()
                && !pointing.isSolving(seen)
                && new MovingArray(seen).send(0, pointing.mostly(seen)).readyAtS() <= seen.frameS();
    }

    /** Among moving users, the best pointing for the first snapshot would not repay a mute turn from the survey's. */
    private Plan jointly(Forecast forecast) {
        Observation seen = forecast.seen();
        if (seen.hardware().mutesWhileMoving() && !SiteSurvey.of(seen).showsStillUsers()) {
            joint.skipFirstSearch(seen);
        }
        return joint.plan(forecast).toBuilder().mode(MODE).build();
    }
}
