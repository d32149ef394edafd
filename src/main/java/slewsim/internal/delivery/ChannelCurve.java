package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import slewsim.internal.radio.link.ChannelVector;

/** One user's channel over a time in which it neither jumps nor kinks. */
interface ChannelCurve {
    /** Up to this {@link #change}, a straight line is good to 3 × 10⁻⁵ in power. */
    double STRAIGHT = 0.01;

    /** A curve that needs more straight lines than this is cheaper to follow exactly. */
    int MOST_LINES = 8;

    /**
     * The channel at an instant.
     *
     * @param vector h/σ; empty where the user is alone on the air, since then only its power counts
     * @param snr γ
     * @param unturnedVector h/σ if turning took no time, and {@code unturned} its γ
     * @param aimed γ if every antenna faced the user
     */
    record Sample(ChannelVector vector, double snr, ChannelVector unturnedVector, double unturned, double aimed) {
        /** Whether turning takes nothing from it. */
        boolean hasArrived() {
            return vector.equals(unturnedVector);
        }

        Sample towards(Sample other, double share) {
            ChannelVector between = vector.towards(other.vector, share);
            double straight = (1 - share) * vector.power() + share * other.vector.power();
            double bend = straight > 0 ? between.power() / straight : 1;
            return new Sample(
                    between,
                    bend * (snr + share * (other.snr - snr)),
                    hasArrived() ? between : unturnedVector.towards(other.unturnedVector, share),
                    bend * (unturned + share * (other.unturned - unturned)),
                    bend * (aimed + share * (other.aimed - aimed)));
        }
    }

    Sample at(double timeS);

    /** How much can change between two times, where 1 is about a beam's width, or a fifth of a fading cycle. */
    double change(double fromS, double toS);

    /**
     * The cheapest stand-in that is as accurate as delivered bits must be. A vector is costly, and is needed again
     * whenever anyone starts or stops, so one that changes little is interpolated.
     */
    default ChannelCurve interpolated(double fromS, double toS) {
        double change = change(fromS, toS);
        if (change > MOST_LINES * STRAIGHT) {
            return this;
        }
        int lines = (int) Math.ceil(change / STRAIGHT);
        List<Sample> corners = new ArrayList<>(List.of(at(fromS)));
        for (int i = 1; i <= lines; i++) {
            Sample before = corners.get(i - 1);
            corners.add(at(i == lines ? toS : fromS + (toS - fromS) * i / lines));
            // Corners that differ by more than the motion explains have a pattern's edge or a shadow's between them.
            if (before.vector().distanceSquared(corners.get(i).vector()) > 4 * STRAIGHT * STRAIGHT * before.snr()) {
                return this;
            }
        }
        return new Lines(fromS, toS - fromS, corners, change);
    }

    /** A curve that works each sample out once, for users on the air together, who all ask for the same instants. */
    record Remembered(ChannelCurve curve, Map<Double, Sample> samples) implements ChannelCurve {
        @Override
        public Sample at(double timeS) {
            return samples.computeIfAbsent(timeS, curve::at);
        }

        @Override
        public double change(double fromS, double toS) {
            return curve.change(fromS, toS);
        }
    }

    /** Straight lines between evenly spaced corners, over which the channel changes by {@code whole}. One corner is held. */
    record Lines(double startS, double lengthS, List<Sample> corners, double whole) implements ChannelCurve {
        @Override
        public Sample at(double timeS) {
            if (corners.size() == 1) {
                return corners.get(0);
            }
            double along = (timeS - startS) / lengthS * (corners.size() - 1);
            int line = Math.min((int) along, corners.size() - 2);
            return corners.get(line).towards(corners.get(line + 1), along - line);
        }

        @Override
        public double change(double fromS, double toS) {
            return whole * (toS - fromS) / lengthS;
        }
    }
}
