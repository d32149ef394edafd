package slewsim.internal.policies.longrun;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.observe.Scheduler;
import slewsim.internal.policies.planning.Scales;
import slewsim.policy.Objective;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * How long a snapshot of the users stays true, and whether that is long enough to turn for.
 *
 * <p>A snapshot ages in three ways. Users leave the beam that was on them, or leave altogether. A fair scheduler
 * lowers the weight of whoever the antennas favour, within a share of its window. And under deadlines, each frame
 * has other tasks to serve.
 */
public final class SnapshotLife {
    /** A turn within this share of a frame can repay itself in that frame. */
    private static final double QUICK = 0.25;

    /** Otherwise a snapshot must last this many long turns to be worth turning for. */
    private static final double TURNS = 3;

    /** What has happened this many long turns and frames ago counts half. */
    private static final double MEMORY = 10;

    /** The verdict changes only when the threshold is passed by this factor. */
    private static final double HYSTERESIS = 1.25;

    /** A jump counts as at most this many crossings of half a beam. */
    static final double MOST_CROSSINGS = 3;

    /** Each user's aim when it last left a beam. */
    private Map<String, Vector3D> anchors = Map.of();

    private double turnS = Double.NaN;
    private double halfWidthRad;
    private double lastS;
    private double crossings;
    private double userSeconds;
    private double crossingsPerS;
    private boolean lasts = true;

    /** Takes in a frame. Frames may be skipped. */
    public void observe(Observation seen) {
        if (Double.isNaN(turnS)) {
            turnS = Scales.turnS(seen.hardware());
            halfWidthRad = Scales.halfWidthRad(seen.hardware());
        }
        double elapsedS = seen.timeS() - lastS;
        double kept = FastMath.pow(0.5, elapsedS / (MEMORY * (turnS + seen.frameS())));
        lastS = seen.timeS();
        userSeconds = kept * userSeconds + elapsedS * anchors.size();
        crossings *= kept;
        double underWay = follow(seen.users());
        // The turn in the divisor keeps the first few frames' position errors from passing for speed.
        crossingsPerS = (crossings + underWay) / (userSeconds + seen.users().size() * (turnS + seen.frameS()) / 4);
        if (seen.objective() == Objective.MAX_MIN && seen.hardware().mutesWhileMoving()) {
            // Any one user who leaves its beam can become the worst, and the turn that follows holds up all of them.
            crossingsPerS *= Math.sqrt(Math.max(1, seen.users().size()));
        }
        double neededS = TURNS * turnS * (lasts ? 1 / HYSTERESIS : HYSTERESIS);
        lasts = turnS <= QUICK * seen.frameS() || Math.min(motionS(), needsS(seen)) >= neededS;
    }

    /** How long the users' needs stay as they are. */
    private static double needsS(Observation seen) {
        return Scheduler.of(seen).ordersSlots() ? seen.frameS() : weightsS(seen);
    }

    /** Whether a turn for the present snapshot can repay itself before that is out of date. */
    public boolean outlastsTurns() {
        return lasts;
    }

    /** The mean time in which a user crosses half a beam, or leaves. It may be infinite. */
    public double motionS() {
        return 1 / crossingsPerS;
    }

    /** Counts the crossings that are complete, and returns those under way. */
    private double follow(List<User> users) {
        Map<String, Vector3D> present = new HashMap<>();
        double underWay = 0;
        int stayed = 0;
        for (User user : users) {
            Vector3D aim = user.aim().get(0);
            Vector3D anchor = anchors.getOrDefault(user.id(), aim);
            stayed += anchors.containsKey(user.id()) ? 1 : 0;
            double crossed = Math.min(MOST_CROSSINGS, Scales.angleRad(anchor, aim) / halfWidthRad);
            crossings += crossed < 1 ? 0 : crossed;
            underWay += crossed < 1 ? crossed : 0;
            present.put(user.id(), crossed < 1 ? anchor : aim);
        }
        crossings += anchors.size() - stayed;
        anchors = present;
        return underWay;
    }

    /** A user who gets all the air time doubles its running mean within its share of the window. */
    static double weightsS(Observation seen) {
        if (seen.objective() != Objective.PROPORTIONAL_FAIR || seen.users().size() < 2) {
            return Double.POSITIVE_INFINITY;
        }
        return Math.min(seen.windowFrames(), seen.frame() + 1.0)
                * seen.frameS()
                / seen.users().size();
    }
}
