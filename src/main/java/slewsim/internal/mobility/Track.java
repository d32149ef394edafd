package slewsim.internal.mobility;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The recent motion of one user, as far as it has been told. Legs come from a {@link Route} or from a host simulation;
 * each holds until the next one starts.
 */
public final class Track {
    /** A leg, the distance travelled before it, and when the next one takes over. */
    public record Stretch(Leg leg, double startM, double untilS) {
        /** The distance travelled by a time within this stretch. */
        public double travelledM(double timeS) {
            return startM + leg.shareAt(timeS) * leg.lengthM();
        }
    }

    private final List<Stretch> stretches = new ArrayList<>();

    private final double foresightS;

    public Track(Leg first) {
        this(first, 0);
    }

    /** A track that is told of its legs {@code foresightS} before they start. */
    public Track(Leg first, double foresightS) {
        this.foresightS = foresightS;
        stretches.add(new Stretch(first, 0, Double.POSITIVE_INFINITY));
    }

    /** Adds a leg that starts no earlier than the last one did. A jump counts as distance travelled. */
    public void append(Leg leg) {
        int end = stretches.size() - 1;
        Stretch last = stretches.get(end);
        double jumpM = last.leg().positionAt(leg.startS()).distance(leg.fromM());
        stretches.set(end, new Stretch(last.leg(), last.startM(), leg.startS()));
        stretches.add(new Stretch(leg, last.travelledM(leg.startS()) + jumpM, Double.POSITIVE_INFINITY));
    }

    /** Drops what no question about {@code timeS} or later needs, so that a long run keeps a constant size. */
    public void forgetBefore(double timeS) {
        stretches.subList(0, indexAt(timeS)).clear();
    }

    /** The stretch in force at a time; the earliest one kept, for a time before that. */
    public Stretch at(double timeS) {
        return stretches.get(indexAt(timeS));
    }

    /** The position at a time, in world axes. */
    public Vector3D positionAt(double timeS) {
        return at(timeS).leg().positionAt(timeS);
    }

    public double foresightS() {
        return foresightS;
    }

    /** The legs from a time on, as far as it has been told; none without foresight. */
    public List<Leg> legsAhead(double timeS) {
        return foresightS == 0
                ? List.of()
                : stretches.subList(indexAt(timeS), stretches.size()).stream()
                        .map(Stretch::leg)
                        .toList();
    }

    private int indexAt(double timeS) {
        int low = 0;
        int high = stretches.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stretches.get(middle).untilS() <= timeS) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
