package slewsim.internal.delivery;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.actuator.Mount;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.geometry.Pose;
import slewsim.internal.radio.link.Link;

/** How a station's mounts move while none of them gets a command. */
public final class Steering {
    /** Stops this close together, as a share of the time so far, share one cut. The quadrature absorbs such kinks. */
    private static final double STOPS_TOGETHER = 0.02;

    /** Null for a mount that is mute. */
    private final @Nullable Motor[] motors;

    private final boolean mutes;
    private final @Nullable Transmission followed;

    private Steering(@Nullable Motor[] motors, boolean mutes, @Nullable Transmission followed) {
        this.motors = motors;
        this.mutes = mutes;
        this.followed = followed;
    }

    /** Each mount moves as its motor does. {@code mutes} says whether it is deaf until it is ready. */
    public static Steering of(Motor[] motors, boolean mutes) {
        return new Steering(motors, mutes, null);
    }

    /** Ideal motors, which keep every mount on a user's aim. */
    public static Steering following(Transmission user) {
        return new Steering(new Motor[0], false, user);
    }

    boolean follows(Transmission user) {
        return user.equals(followed);
    }

    /** Where γ may jump or kink, in order: where a mount becomes ready or stops. The last is {@code toS}. */
    double[] cuts(double fromS, double toS) {
        double[] cuts = new double[motors.length + 1];
        int count = 0;
        for (Motor motor : motors) {
            double changeS = motor == null ? fromS : mutes ? motor.readyAtS() : motor.stopsAtS();
            if (changeS > fromS && changeS < toS) {
                cuts[count++] = changeS;
            }
        }
        Arrays.sort(cuts, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            boolean apart = kept == 0 || cuts[i] - cuts[kept - 1] > STOPS_TOGETHER * (cuts[i] - fromS);
            if (mutes || apart || i == count - 1) {
                cuts[kept++] = cuts[i];
            }
        }
        cuts[kept] = toS;
        return Arrays.copyOf(cuts, kept + 1);
    }

    /** The mounts that listen from a time until the next cut. */
    Steering listeningFrom(double timeS) {
        if (!mutes) {
            return this;
        }
        @Nullable Motor[] listening = motors.clone();
        for (int k = 0; k < motors.length; k++) {
            Motor motor = motors[k];
            listening[k] = motor == null || timeS < motor.readyAtS() ? null : motor;
        }
        return new Steering(listening, true, followed);
    }

    /** Whether every mount listens, and stands still at its target, from a time on. */
    boolean restsFrom(double timeS) {
        for (Motor motor : motors) {
            if (motor == null || motor.readyAtS() > timeS) {
                return false;
            }
        }
        return followed == null;
    }

    /** Each mount's axes, or null if it is mute. */
    @Nullable
    Orientation[] at(double timeS) {
        if (followed != null) {
            Mount mount = followed.budget().mounted().mount();
            return followed.linkAt(followed.track().at(timeS), timeS).aim().stream()
                    .map(mount::orientation)
                    .toArray(Orientation[]::new);
        }
        @Nullable Orientation[] turned = new Orientation[motors.length];
        for (int k = 0; k < turned.length; k++) {
            Motor motor = motors[k];
            turned[k] = motor == null ? null : motor.orientationAt(timeS);
        }
        return turned;
    }

    /** The farthest that a listening mount turns between two times. */
    double turnedRad(double fromS, double toS) {
        if (followed != null) {
            Pose pose = followed.budget().array().pose();
            return Directions.unit(pose.toArray(followed.track().positionAt(fromS)))
                    .distance(Directions.unit(pose.toArray(followed.track().positionAt(toS))));
        }
        double most = 0;
        for (Motor motor : motors) {
            if (motor != null && motor.stopsAtS() > fromS) {
                most = Math.max(most, motor.turnedRad(toS) - motor.turnedRad(fromS));
            }
        }
        return most;
    }

    /**
     * Where the mounts would be for a user from a time on, if turning took no time. A late one would have arrived, and one
     * that left early would still be there. Null if all are ready anyway.
     */
    Orientation @Nullable [] withoutTurning(Transmission sent, double timeS) {
        if (followed != null || restsFrom(timeS)) {
            return null;
        }
        Link link = sent.linkAt(sent.track().at(timeS), timeS);
        Orientation[] ends = new Orientation[motors.length];
        for (int k = 0; k < ends.length; k++) {
            Motor motor = Objects.requireNonNull(motors[k]);
            ends[k] = motor.orientationAtRest();
            if (motor.readyAtS() > timeS) {
                Orientation origin = motor.orientationAt(motor.commandedAtS());
                ends[k] = link.snrPerWatt(k, origin) > link.snrPerWatt(k, ends[k]) ? origin : ends[k];
            }
        }
        return ends;
    }
}
