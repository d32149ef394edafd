package slewsim.internal.delivery;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.mobility.Track;
import slewsim.internal.numeric.AdaptiveSimpson;
import slewsim.internal.numeric.Threshold;
import slewsim.internal.radio.FixedRate;
import slewsim.internal.radio.link.LinkBudget;
import slewsim.internal.radio.link.Signal;

/**
 * Part of a transmission in which the user keeps to one leg and the same antennas listen.
 *
 * <p>Quadrature sees only its samples, so a narrow beam could sweep past the user between two of them. A piece is
 * therefore halved until user and antennas turn by less than a beam's width within each part, and fast fading by less
 * than a cycle.
 */
final class SmoothSegment {
    /** Below this share of a beam's width, and with ends that agree as closely, a trapezoid is good to 10⁻⁶. */
    private static final double SLIGHT = 2e-3;

    /** A user nearer than this to the array's centre is treated as this far, when judging how fast it turns. */
    private static final double NEAREST_M = 0.01;

    private static final double WAVELENGTHS_A_PART = 0.2;
    private static final int MAX_DEPTH = 40;

    private final LinkBudget budget;
    private final Transmission sent;
    private final Track.Stretch stretch;
    private final @Nullable Motor[] listening;

    SmoothSegment(LinkBudget budget, Transmission sent, Track.Stretch stretch, @Nullable Motor[] listening) {
        this.budget = budget;
        this.sent = sent;
        this.stretch = stretch;
        this.listening = listening;
    }

    double bits(double fromS, double toS) {
        double first = snrPerWatt(fromS);
        return change(fromS, toS) == 0 ? rateBps(first) * (toS - fromS) : bits(fromS, first, toS, snrPerWatt(toS), 0);
    }

    /** {@code first} and {@code last} are γ at the two ends. */
    private double bits(double fromS, double first, double toS, double last, int depth) {
        double change = change(fromS, toS);
        if (change > 1 && depth < MAX_DEPTH) {
            double middleS = (fromS + toS) / 2;
            double middle = snrPerWatt(middleS);
            return bits(fromS, first, middleS, middle, depth + 1) + bits(middleS, middle, toS, last, depth + 1);
        }
        if (sent.rateBps() instanceof FixedRate fixed) {
            return fixed.rateBps()
                    * Threshold.lengthAbove(this::snrPerWatt, fixed.neededSnrPerWatt(), fromS, first, toS, last);
        }
        double firstBps = rateBps(first);
        double lastBps = rateBps(last);
        if (change < SLIGHT && FastMath.abs(lastBps - firstBps) <= SLIGHT * firstBps) {
            return (toS - fromS) * (firstBps + lastBps) / 2;
        }
        return AdaptiveSimpson.integrate(timeS -> rateBps(snrPerWatt(timeS)), fromS, firstBps, toS, lastBps);
    }

    /** How much can change between two times, where 1 is the most that one part may hold. */
    private double change(double fromS, double toS) {
        double motorRad = 0;
        for (Motor motor : listening) {
            if (motor != null && motor.stopsAtS() > fromS) {
                motorRad = FastMath.max(motorRad, motor.turnedRad(toS) - motor.turnedRad(fromS));
            }
        }
        Vector3D centreM = budget.array().pose().centreM();
        Vector3D fromM = stretch.leg().positionAt(fromS);
        Vector3D toM = stretch.leg().positionAt(toS);
        double stepM = fromM.distance(toM);
        double rangeM = FastMath.max(NEAREST_M, FastMath.min(fromM.distance(centreM), toM.distance(centreM)));
        double leverRad = motorRad * budget.mounted().leverM() / rangeM;
        double beams = (motorRad + leverRad + stepM / rangeM) / budget.pattern().featureRad();
        return sent.channel().varies()
                ? beams + stepM / (WAVELENGTHS_A_PART * budget.radio().wavelengthM())
                : beams;
    }

    private double rateBps(double snrPerWatt) {
        return sent.rateBps().applyAsDouble(snrPerWatt);
    }

    private double snrPerWatt(double timeS) {
        Vector3D userM = stretch.leg().positionAt(timeS);
        Signal signal = budget.signal(
                budget.array().pose().toArray(userM),
                stretch.travelledM(timeS),
                sent.device(),
                sent.channel().stateAt(userM),
                sent.channel());
        double snrPerWatt = 0;
        for (int k = 0; k < listening.length; k++) {
            Motor motor = listening[k];
            if (motor != null) {
                snrPerWatt += signal.snrPerWatt(k, motor.orientationAt(timeS));
            }
        }
        return snrPerWatt;
    }
}
