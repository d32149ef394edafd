package slewsim.internal.delivery;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.mobility.Track;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.link.Signal;

/** Part of a transmission in which the user keeps to one leg and the same antennas listen. */
final class SmoothSegment extends SnrCurve {
    /** A user nearer than this to the array's centre is treated as this far, when judging how fast it turns. */
    private static final double NEAREST_M = 0.01;

    private static final double WAVELENGTHS_A_PART = 0.2;

    private final LinkBudget budget;
    private final Transmission sent;
    private final Track.Stretch stretch;
    private final @Nullable Motor[] listening;
    private final RecentSamples samples;

    /** {@code listening} has null for each mount that is mute. */
    SmoothSegment(LinkBudget budget, Transmission sent, Track.Stretch stretch, @Nullable Motor[] listening) {
        this(budget, sent, stretch, listening, RecentSamples.NONE);
    }

    SmoothSegment(
            LinkBudget budget,
            Transmission sent,
            Track.Stretch stretch,
            @Nullable Motor[] listening,
            RecentSamples samples) {
        this.samples = samples;
        this.budget = budget;
        this.sent = sent;
        this.stretch = stretch;
        this.listening = listening;
    }

    @Override
    double snrPerWatt(double timeS) {
        SignalSample sample = samples.at(sent, stretch, timeS, this::signal);
        double snrPerWatt = 0;
        for (int k = 0; k < listening.length; k++) {
            Motor motor = listening[k];
            if (motor != null) {
                snrPerWatt += sample.snrPerWatt(k, motor, timeS);
            }
        }
        return snrPerWatt;
    }

    /** See {@link Signal#vector}. */
    ChannelVector vector(double timeS, boolean far) {
        @Nullable Orientation[] turned = new Orientation[listening.length];
        for (int k = 0; k < turned.length; k++) {
            Motor motor = listening[k];
            turned[k] = motor == null ? null : motor.orientationAt(timeS);
        }
        return signal(timeS).vector(turned, far);
    }

    @Override
    double change(double fromS, double toS) {
        return change(fromS, toS, 0);
    }

    /** As {@link #change}, where each radian of phase across the array counts too. */
    double vectorChange(double fromS, double toS) {
        return change(
                fromS, toS, 4 * FastMath.PI * budget.radiusM() / budget.radio().wavelengthM());
    }

    private double change(double fromS, double toS, double phasePerRad) {
        double motorRad = 0;
        for (Motor motor : listening) {
            if (motor != null && motor.stopsAtS() > fromS) {
                motorRad = Math.max(motorRad, motor.turnedRad(toS) - motor.turnedRad(fromS));
            }
        }
        Vector3D centreM = budget.array().pose().centreM();
        Vector3D fromM = stretch.leg().positionAt(fromS);
        Vector3D toM = stretch.leg().positionAt(toS);
        double stepM = fromM.distance(toM);
        double rangeM = Math.max(NEAREST_M, Math.min(fromM.distance(centreM), toM.distance(centreM)));
        double leverRad = motorRad * budget.mounted().leverM() / rangeM;
        double beams = (motorRad + leverRad + stepM / rangeM) / budget.pattern().featureRad()
                + phasePerRad * (stepM / rangeM + (budget.mounted().isPanel() ? motorRad : 0));
        return sent.channel().varies()
                ? beams + stepM / (WAVELENGTHS_A_PART * budget.radio().wavelengthM())
                : beams;
    }

    private Signal signal(double timeS) {
        Cancellation.check();
        Vector3D userM = stretch.leg().positionAt(timeS);
        return budget.signal(
                budget.array().pose().toArray(userM),
                stretch.travelledM(timeS),
                sent.device(),
                sent.channel().stateAt(userM),
                sent.channel());
    }
}
