package slewsim.internal.policies.longrun;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.planning.PositionHistory;
import slewsim.internal.policies.planning.Scales;
import slewsim.internal.policies.planning.Trajectory;
import slewsim.policy.User;

/** What has been learnt of one user: where it is going, how well that was foreseen, and what it has been delivered. */
final class UserTrack {
    private final PositionHistory history = new PositionHistory();
    private User latest;

    /** Until a second frame shows otherwise. */
    private boolean steadyFading = true;

    /** The sightings since the last fix. Their mean is less noisy than each. */
    private Vector3D sumM = Vector3D.ZERO;

    private double sumS;
    private int sightings;

    private PositionHistory.Line line;

    /** The forecast that is on trial: it stands until the user is half a beam away from it. */
    private PositionHistory.@Nullable Line onTrial;

    private double deliveredBits;
    private double recentBits;
    private double servedFrames;
    private double meanBacklogBits;

    UserTrack(User user) {
        latest = user;
        line = new PositionHistory.Line(0, user.positionM(), Vector3D.ZERO);
    }

    /** {@code seenAtS} is the time that its position stems from. */
    void observe(User user, double seenAtS, double windowFrames) {
        if (!user.equals(latest)) {
            steadyFading = user.fadingPower(0) == latest.fadingPower(0);
            deliveredBits += user.lastBits();
            servedFrames++;
            recentBits += (user.lastBits() - recentBits) / Math.min(servedFrames, windowFrames);
        }
        meanBacklogBits = Double.isInfinite(user.backlogBits())
                ? user.backlogBits()
                : meanBacklogBits + (user.backlogBits() - meanBacklogBits) / (servedFrames + 1);
        latest = user;
        sumM = sumM.add(user.positionM());
        sumS += seenAtS;
        sightings++;
    }

    /**
     * Fits its motion anew, to the sightings so far.
     *
     * @return 0 unless the forecast on trial has failed; then how many times it would have, had it been checked all along
     */
    double fix(boolean extrapolates, double halfWidthRad) {
        double timeS = sumS / sightings;
        history.add(timeS, sumM.scalarMultiply(1.0 / sightings));
        sumM = Vector3D.ZERO;
        sumS = 0;
        sightings = 0;
        PositionHistory.Line fitted = history.bestLine();
        Vector3D hereM = fitted.at(timeS);
        line = extrapolates ? fitted : new PositionHistory.Line(timeS, hereM, Vector3D.ZERO);
        double missed = onTrial == null ? 0 : Scales.angleRad(onTrial.at(timeS), hereM) / halfWidthRad;
        boolean failed = missed > 1;
        if (failed || (onTrial == null && servedFrames > 0)) {
            onTrial = line;
        }
        return failed ? Math.min(missed, SnapshotLife.MOST_CROSSINGS) : 0;
    }

    /** Where it is expected from a frame's start on. */
    Trajectory trajectory(double nowS, boolean predicts) {
        return predicts ? Trajectory.of(latest, line, nowS) : new Trajectory(latest, 0, line);
    }

    /** What its mean gain at an antenna is to be multiplied by: its fading, if that has stopped changing. */
    double lastingFading(int antenna) {
        return steadyFading ? latest.fadingPower(antenna) : 1;
    }

    /** Its mean bits a frame, as if it had also had {@code priorBits} in each of {@code priorFrames}. */
    double meanBits(double priorBits, double priorFrames) {
        return (deliveredBits + priorBits * priorFrames) / (servedFrames + priorFrames);
    }

    /** Its mean bits a frame over the scheduler's window. */
    double recentBits() {
        return recentBits;
    }

    /** Infinite for a full buffer. */
    double meanBacklogBits() {
        return meanBacklogBits;
    }

    double deliveredBits() {
        return deliveredBits;
    }
}
