package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.geometry.Pose;
import slewsim.internal.radio.link.Link;

/** How a station's mounts move while none of them gets a command. */
public final class Steering {
    private final Motor[] motors;

    /** The mounts that are not ready by this time are mute. Infinite if they listen as they turn. */
    private final double readyByS;

    /** Whom each mount follows; empty unless the motors are ideal. One user alone is followed by all. */
    private final List<Transmission> followed;

    /** Where that had them at the latest time that was asked for, which is asked again for each user who is heard. */
    private Orientation[] aimed = {};

    private double aimedS = Double.NaN;

    private Steering(Motor[] motors, double readyByS, List<Transmission> followed) {
        this.motors = motors;
        this.readyByS = readyByS;
        this.followed = followed;
    }

    /** Each mount moves as its motor does. {@code mutes} says whether it is deaf until it is ready. */
    public static Steering of(Motor[] motors, boolean mutes) {
        return new Steering(motors.clone(), mutes ? 0 : Double.POSITIVE_INFINITY, List.of());
    }

    /** Ideal motors, which keep each mount on the member of a group whose aim at the frame's start is nearest to its target. */
    public static Steering following(List<Transmission> group, List<Vector3D> targets) {
        if (group.size() == 1) {
            return new Steering(new Motor[0], Double.POSITIVE_INFINITY, group);
        }
        List<Transmission> followed = new ArrayList<>();
        for (Vector3D target : targets) {
            int k = followed.size();
            followed.add(Collections.min(
                    group,
                    Comparator.comparingDouble(user -> user.first().aim().get(k).distanceSq(target))));
        }
        return new Steering(new Motor[0], Double.POSITIVE_INFINITY, followed);
    }

    /** Whether every mount follows this user. */
    boolean follows(Transmission user) {
        return followed.size() == 1 && followed.contains(user);
    }

    boolean isSame(@Nullable Steering other) {
        return other != null && Arrays.equals(motors, other.motors) && followed.equals(other.followed);
    }

    /**
     * Where γ may jump, as a mute mount becomes ready, or else where the last mount stops. The quadrature absorbs the kinks of
     * the others. They are in order, and the last is {@code toS}.
     */
    double[] cuts(double fromS, double toS) {
        boolean mutes = Double.isFinite(readyByS);
        double[] cuts = new double[motors.length + 1];
        int count = 0;
        for (Motor motor : motors) {
            double changeS = mutes ? motor.readyAtS() : motor.stopsAtS();
            if (changeS > fromS && changeS < toS) {
                cuts[count++] = changeS;
            }
        }
        Arrays.sort(cuts, 0, count);
        cuts[count] = toS;
        return Arrays.copyOfRange(cuts, mutes ? 0 : Math.max(0, count - 1), count + 1);
    }

    /** The mounts that listen from a time until the next cut. */
    Steering listeningFrom(double timeS) {
        return Double.isFinite(readyByS) ? new Steering(motors, timeS, followed) : this;
    }

    /** Whether every mount listens, and stands still at its target, from a time on. */
    boolean restsFrom(double timeS) {
        for (Motor motor : motors) {
            if (motor.readyAtS() > timeS) {
                return false;
            }
        }
        return followed.isEmpty();
    }

    /** The cheapest stand-in for the exact channel of a user who is alone on the air. */
    ChannelCurve swept(SmoothSegment segment, ChannelCurve exact, Orientation @Nullable [] unturned) {
        Transmission sent = segment.sent();
        boolean sweeps = readyByS > segment.toS()
                && followed.isEmpty()
                && sent.first().addsRoundBeams()
                && !sent.fadesOnTheWay()
                && turnedRad(segment.fromS(), segment.toS())
                        > RateQuadrature.SMALL * sent.receiveArray().pattern().featureRad();
        return sweeps ? Sweep.of(segment, exact, motors, unturned) : exact;
    }

    /** Each mount's axes, or null if it is mute. */
    @Nullable
    Orientation[] at(double timeS) {
        if (!followed.isEmpty()) {
            if (timeS != aimedS) {
                MountedArray mounted = followed.get(0).receiveArray().mounted();
                aimed = new Orientation[mounted.mounts()];
                for (int k = 0; k < aimed.length; k++) {
                    Transmission user = followed.get(k % followed.size());
                    aimed[k] = mounted.mount()
                            .orientation(user.linkAt(user.track().at(timeS), timeS)
                                    .aim()
                                    .get(k));
                }
                aimedS = timeS;
            }
            return aimed;
        }
        @Nullable Orientation[] turned = new Orientation[motors.length];
        for (int k = 0; k < turned.length; k++) {
            turned[k] = motors[k].readyAtS() > readyByS ? null : motors[k].orientationAt(timeS);
        }
        return turned;
    }

    /** The farthest that a listening mount turns between two times. */
    double turnedRad(double fromS, double toS) {
        double most = 0;
        for (int k = 0; k < followed.size(); k++) {
            Transmission user = followed.get(k);
            if (followed.indexOf(user) == k) {
                Pose pose = user.receiveArray().array().pose();
                most = Math.max(
                        most,
                        Directions.unit(pose.toArray(user.track().positionAt(fromS)))
                                .distance(Directions.unit(
                                        pose.toArray(user.track().positionAt(toS)))));
            }
        }
        for (Motor motor : motors) {
            if (motor.readyAtS() <= readyByS && motor.stopsAtS() > fromS) {
                most = Math.max(most, motor.turnedRad(toS) - motor.turnedRad(fromS));
            }
        }
        return most;
    }

    /**
     * Where the mounts would be from a time on, if turning took no time. A late one would have arrived, and one that left a
     * user who is {@code alone} early would still be there. Null if all are ready anyway.
     */
    Orientation @Nullable [] withoutTurning(@Nullable Transmission alone, double timeS) {
        if (!followed.isEmpty() || restsFrom(timeS)) {
            return null;
        }
        Link link = alone == null ? null : alone.linkAt(alone.track().at(timeS), timeS);
        Orientation[] ends = new Orientation[motors.length];
        for (int k = 0; k < ends.length; k++) {
            Motor motor = motors[k];
            ends[k] = motor.orientationAtRest();
            if (link != null && motor.readyAtS() > timeS) {
                Orientation origin = motor.orientationAt(motor.commandedAtS());
                ends[k] = link.snrPerWatt(k, origin) > link.snrPerWatt(k, ends[k]) ? origin : ends[k];
            }
        }
        return ends;
    }
}
