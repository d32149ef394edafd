package slewsim.internal.delivery;

import java.util.ArrayList;
import java.util.List;
import slewsim.internal.radio.link.ChannelVector;

/**
 * One user's channel vector over part of a {@link SmoothSegment}. A vector is costly, and is needed again whenever any
 * interferer starts or stops, so one that changes little is interpolated.
 */
sealed interface VectorCurve {
    /** Up to this {@link SmoothSegment#vectorChange}, a straight line is good to 3 × 10⁻⁵ in power. */
    double STRAIGHT = 0.01;

    /** A curve that needs more straight lines than this is cheaper to follow exactly. */
    int MOST_LINES = 8;

    ChannelVector at(double timeS);

    /** See {@link SnrCurve#change}. */
    double change(double fromS, double toS);

    /** The cheapest curve that is as accurate as delivered bits must be. */
    static VectorCurve of(SmoothSegment segment, double fromS, double toS) {
        double change = segment.vectorChange(fromS, toS);
        if (change > MOST_LINES * STRAIGHT) {
            return new Exact(segment);
        }
        ChannelVector first = segment.vector(fromS, false);
        if (change == 0) {
            return new Held(first);
        }
        int lines = (int) Math.ceil(change / STRAIGHT);
        List<ChannelVector> corners = new ArrayList<>(List.of(first));
        for (int i = 1; i <= lines; i++) {
            ChannelVector before = corners.get(i - 1);
            corners.add(segment.vector(i == lines ? toS : fromS + (toS - fromS) * i / lines, false));
            // Corners that differ by more than the motion explains have a pattern's edge or a shadow's between them.
            if (before.distanceSquared(corners.get(i)) > 4 * STRAIGHT * STRAIGHT * before.power()) {
                return new Exact(segment);
            }
        }
        return new Lines(fromS, toS - fromS, corners, change);
    }

    record Held(ChannelVector channel) implements VectorCurve {
        @Override
        public ChannelVector at(double timeS) {
            return channel;
        }

        @Override
        public double change(double fromS, double toS) {
            return 0;
        }
    }

    record Lines(double startS, double lengthS, List<ChannelVector> corners, double whole) implements VectorCurve {
        @Override
        public ChannelVector at(double timeS) {
            double along = (timeS - startS) / lengthS * (corners.size() - 1);
            int line = Math.min((int) along, corners.size() - 2);
            return corners.get(line).towards(corners.get(line + 1), along - line);
        }

        @Override
        public double change(double fromS, double toS) {
            return whole * (toS - fromS) / lengthS;
        }
    }

    record Exact(SmoothSegment segment) implements VectorCurve {
        @Override
        public ChannelVector at(double timeS) {
            return segment.vector(timeS, false);
        }

        @Override
        public double change(double fromS, double toS) {
            return segment.vectorChange(fromS, toS);
        }
    }
}
