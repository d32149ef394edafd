package slewsim.internal.policies;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.policies.longrun.Coherence;
import slewsim.internal.policies.longrun.LongRunPointing;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.Planner;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.policies.planning.TurningFrame;
import slewsim.internal.policies.staggered.Effort;
import slewsim.internal.policies.staggered.Timetabling;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Search;

/**
 * Picks, frame by frame, the way of pointing that suits how fast the motors are against the users and the scheduler.
 *
 * <ul>
 *   <li>If a snapshot is out of date before a turn repays itself, it points for the long run.
 *   <li>Otherwise it keeps the best pointing for the snapshot up to date,
 *   <li>and if antennas can also cross a beam well within a frame, gives them timetables from that pointing.
 * </ul>
 */
final class LookaheadPolicy implements Planner {
    private static final String MODE = "lookahead";

    /** For how many long turns a snapshot must last. Timetables follow users too, so with them it need last less. */
    private static final double COHERENCE_IN_TURNS = 6;

    private static final double COHERENCE_WITH_TIMETABLES = 1.5;

    /** Timetables gain next to nothing unless a beam is crossed within this share of a frame. */
    private static final double CROSSING = 0.5;

    private final Coherence coherence = new Coherence();
    private final LongRunPointing longRun = new LongRunPointing(true);
    private final SnapshotPointing snapshot = new SnapshotPointing(Search.BEST);
    private final Timetabling timetabling = new Timetabling(new Effort(24, 3e-3));
    private final DelayedPointing pointing = new DelayedPointing();

    @Override
    public Plan plan(Forecast forecast) {
        Observation seen = forecast.seen();
        boolean quick = Scales.crossingS(seen.hardware()) <= CROSSING * seen.frameS();
        coherence.observe(forecast.observed(), quick ? COHERENCE_WITH_TIMETABLES : COHERENCE_IN_TURNS);
        Optional<List<Vector3D>> solved = Optional.empty();
        if (!coherence.outlastsTurns()) {
            solved = longRun.decide(forecast.observed(), coherence.motionS());
            solved.ifPresent(boresights -> snapshot.adopt(boresights, seen));
        } else if (!pointing.isSolving(seen)) {
            solved = Optional.of(snapshot.solve(seen));
        }

        solved.ifPresent(boresights -> pointing.solved(boresights, seen));
        Plan.Builder slots = TurningFrame.plan(MODE, forecast, pointing.mostly(seen), coherence.motionS());
        Plan holding =
                pointing.command(slots, seen).resolved(solved.isPresent()).build();

        return coherence.outlastsTurns() && quick
                ? timetabling.improve(forecast, holding, List.of()).toBuilder()
                        .mode(MODE)
                        .build()
                : holding;
    }
}
