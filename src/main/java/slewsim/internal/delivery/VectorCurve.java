package slewsim.internal.delivery;

import slewsim.internal.radio.link.ChannelVector;

/**
 * One user's channel vector over part of a {@link SmoothSegment}. A vector is costly, and is needed again whenever any
 * interferer starts or stops, so one that changes little is interpolated.
 */
sealed interface VectorCurve {
    /** Up to this {@link SmoothSegment#vectorChange}, a straight line is good to 3 × 10⁻⁵ in power. */
    double STRAIGHT = 0.01;

    ChannelVector at(double timeS);

    /** See {@link SnrCurve#change}. */
    double change(double fromS, double toS);

    /** The cheapest curve that is as accurate as delivered bits must be. */
    static VectorCurve of(SmoothSegment segment, double fromS, double toS) {
        double change = segment.vectorChange(fromS, toS);
        if (change > STRAIGHT) {
            return new Exact(segment);
        }
        ChannelVector first = segment.vector(fromS, false);
        if (change == 0) {
            return new Held(first);
        }
        ChannelVector last = segment.vector(toS, false);
        // Ends that differ by more than the motion explains have a pattern's edge or a shadow's between them.
        return first.distanceSquared(last) <= 4 * STRAIGHT * STRAIGHT * first.power()
                ? new Straight(fromS, first, toS - fromS, last, change)
                : new Exact(segment);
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

    record Straight(double startS, ChannelVector first, double lengthS, ChannelVector last, double whole)
            implements VectorCurve {
        @Override
        public ChannelVector at(double timeS) {
            return first.towards(last, (timeS - startS) / lengthS);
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
