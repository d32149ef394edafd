package slewsim.internal.delivery;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Directions;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;

/**
 * The channel of round beams that turn much faster than their user moves. Most of a sample's cost would be its link, which
 * changes little meanwhile. So only the boresights are exact, and all else follows parabolas through three exact links.
 *
 * @param first the unturned and the aimed γ, and then for each antenna its peak and the three parts of its user's direction
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Sweep(
        SmoothSegment segment,
        ChannelCurve exact,
        Motor[] motors,
        CosinePattern pattern,
        boolean compared,
        double[] first,
        double[] middle,
        double[] last)
        implements ChannelCurve {
    /** Up to this second difference, as a share of its scale, a parabola is good to 10⁻⁵ and has met no shadow's edge. */
    private static final double BEND = 1e-3;

    /** The stand-in for an exact channel, or that itself if the user moves too much. Without {@code unturned}, γ is not compared. */
    static ChannelCurve of(
            SmoothSegment segment, ChannelCurve exact, Motor[] motors, Orientation @Nullable [] unturned) {
        CosinePattern pattern = (CosinePattern) segment.sent().receiveArray().pattern();
        double[][] states = new double[3][2 + 4 * motors.length];
        for (int n = 0; n < 3; n++) {
            Link link = segment.sent().linkAt(segment.stretch(), ((2 - n) * segment.fromS() + n * segment.toS()) / 2);
            states[n][0] = unturned == null ? 0 : link.snrPerWatt(unturned);
            states[n][1] = unturned == null ? 0 : link.aimedSnrPerWatt();
            for (int k = 0, i = 2; k < motors.length; k++) {
                states[n][i++] = link.peak(k);
                states[n][i++] = link.direction(k).getX();
                states[n][i++] = link.direction(k).getY();
                states[n][i++] = link.direction(k).getZ();
            }
        }
        for (int i = 0; i < states[0].length; i++) {
            double scale = i < 2 || i % 4 == 2 ? states[1][i] : pattern.featureRad();
            if (Math.abs(states[0][i] - 2 * states[1][i] + states[2][i]) > BEND * scale) {
                return exact;
            }
        }
        return new Sweep(segment, exact, motors, pattern, unturned != null, states[0], states[1], states[2]);
    }

    @Override
    public Sample at(double timeS) {
        double share = (timeS - segment.fromS()) / (segment.toS() - segment.fromS());
        double snr = 0;
        for (int k = 0, i = 2; k < motors.length; k++, i += 4) {
            Vector3D user = new Vector3D(value(i + 1, share), value(i + 2, share), value(i + 3, share));
            snr += value(i, share) * pattern.shape(Directions.dot(motors[k].boresightAt(timeS), user));
        }
        return new Sample(
                ChannelVector.NONE,
                snr,
                ChannelVector.NONE,
                compared ? value(0, share) : snr,
                compared ? value(1, share) : snr);
    }

    @Override
    public double change(double fromS, double toS) {
        return exact.change(fromS, toS);
    }

    private double value(int i, double share) {
        return (1 - share) * (1 - 2 * share) * first[i]
                + 4 * share * (1 - share) * middle[i]
                + share * (2 * share - 1) * last[i];
    }
}
