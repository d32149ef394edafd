package slewsim.internal.mobility;

import java.util.List;
import java.util.stream.LongStream;
import slewsim.internal.numeric.Nanos;

/** Counts the users who are present together. */
public final class Headcount {
    private Headcount() {}

    /** The most of these users who are present at the start of one of a run's frames. */
    public static int mostAtOnce(List<Mover> movers, long frameNanos, long frames) {
        LongStream.Builder joins = LongStream.builder();
        LongStream.Builder leaves = LongStream.builder();
        double endS = Nanos.toSeconds(frames * frameNanos);
        for (Mover mover : movers) {
            if (mover.route().startS() >= endS) {
                continue;
            }
            long until = -1;
            for (Leg leg : mover.route().during(0, endS)) {
                long first = firstFrameFrom(leg.startS(), frameNanos);
                if (first > until) {
                    if (until >= 0) {
                        leaves.add(until);
                    }
                    joins.add(first);
                }
                until = firstFrameFrom(leg.endS(), frameNanos);
            }
            if (until >= 0) {
                leaves.add(until);
            }
        }
        return mostOpen(
                joins.build().sorted().toArray(), leaves.build().sorted().toArray());
    }

    private static long firstFrameFrom(double timeS, long frameNanos) {
        return -Math.floorDiv(-Nanos.nearest(timeS), frameNanos);
    }

    /** Of intervals that hold their starts but not their ends. Both arrays are sorted. */
    public static int mostOpen(long[] starts, long[] ends) {
        int most = 0;
        int ended = 0;
        for (int started = 1; started <= starts.length; started++) {
            while (ended < ends.length && ends[ended] <= starts[started - 1]) {
                ended++;
            }
            most = Math.max(most, started - ended);
        }
        return most;
    }
}
