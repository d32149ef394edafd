package slewsim.internal.solver.group;

import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Combiner;
import slewsim.internal.radio.link.Combining;

/**
 * All the SINRs of a group at once, for the many trials of a search. The last member is decoded first.
 *
 * <p>With G the members' Gram matrix and A = G + diag(1/P), MMSE gives the SINR per watt 1/(A⁻¹)ᵢᵢ − 1/Pᵢ, and zero forcing
 * the same with A = G. Under successive cancellation it is the ith Cholesky pivot of A, less 1/Pᵢ. The inverse factor grows
 * row by row, so a trial costs only the rows from its first change on. One thread may use it.
 *
 * <p>A planner who is blind to the true phases expects the worse of what it sees and of what random phases typically give.
 * It would otherwise pick users who only seem orthogonal.
 */
public final class GroupSinr {
    /** A Gram matrix cannot tell a smaller share of a channel's power from none. */
    private static final double RESOLVED = 1e-13;

    private final Combining combining;
    private final boolean blind;
    private final double margin;
    private final @Nullable ChannelVector[] channels;
    private final double[] loads;
    private final double[] left;

    // Lower triangles, with real and imaginary parts in turn: conj G, and the inverse of A's Cholesky factor.
    private final double[][] gram;
    private final double[][] inverse;
    private int rows;

    /** For groups of up to {@code most} members. */
    public GroupSinr(Combining combining, int most, GroupMargin margin) {
        this.blind = margin.blind();
        this.margin = FastMath.pow(10, margin.marginDb() / 10);
        this.combining = combining;
        this.channels = new ChannelVector[most];
        this.loads = new double[most];
        this.left = new double[most];
        this.gram = new double[most][2 * most];
        this.inverse = new double[most][2 * most];
    }

    /** Each member's SINR per watt by the receiver's own arithmetic, which is slower and keeps more digits. */
    public double[] expected(ChannelVector[] members, double[] powersW) {
        double[] perWatt = new double[members.length];
        Combiner combiner = new Combiner(combining, members.length == 0 ? 0 : members[0].antennas(), new double[0]);
        for (int i = 0; i < members.length; i++) {
            int heard = combining == Combining.SIC ? i : members.length;
            for (int j = 0; j < heard; j++) {
                if (j != i) {
                    combiner.hear(members[j], powersW[j], true);
                }
            }
            perWatt[i] = Math.min(combiner.decode(members[i]), bound(members, powersW, i))
                    / (members.length > 1 ? margin : 1);
        }
        return perWatt;
    }

    /** Each member's SINR per watt. The powers must be above 0. */
    @SuppressWarnings("ReferenceEquality") // an equal vector only costs the work again
    double[] perWatt(ChannelVector[] members, double[] powersW) {
        int size = members.length;
        double[] perWatt = new double[size];
        if (size == 1) {
            perWatt[0] = members[0].snrPerWatt(combining);
            return perWatt;
        }
        boolean moved = false;
        boolean changed = false;
        for (int i = 0; i < size; i++) {
            double load = combining == Combining.ZF ? 0 : 1 / powersW[i];
            moved |= i >= rows || members[i] != channels[i];
            changed |= moved || load != loads[i];
            channels[i] = members[i];
            loads[i] = load;
            for (int j = 0; moved && j < i; j++) {
                gram[i][2 * j] = members[j].real(members[i]);
                gram[i][2 * j + 1] = members[j].imaginary(members[i]);
            }
            if (changed && combining != Combining.MRC) {
                factor(i, members[i].power());
            }
        }
        rows = size;
        for (int i = 0; i < size; i++) {
            double own = members[i].power();
            double sum = 0;
            if (combining == Combining.MRC) {
                for (int j = 0; j < size; j++) {
                    sum += j == i ? own : powersW[j] * squared(gram[Math.max(i, j)], Math.min(i, j));
                }
                perWatt[i] = own > 0 ? own * own / sum : 0;
            } else {
                for (int j = i; j < size; j++) {
                    sum += squared(inverse[j], i);
                }
                perWatt[i] = combining == Combining.SIC ? left[i] : 1 / sum - loads[i];
            }
            perWatt[i] = perWatt[i] > 2 * RESOLVED * own ? perWatt[i] : 0;
            perWatt[i] = Math.min(perWatt[i], bound(members, powersW, i)) / margin;
        }
        return perWatt;
    }

    /** For a blind planner, one member's SINR per watt among those who disturb it, if all phases were random. */
    private double bound(ChannelVector[] members, double[] powersW, int i) {
        double own = members[i].power();
        if (!blind || own == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double leak = 0;
        double nulled = 0;
        for (int j = 0; j < (combining == Combining.SIC ? i : members.length); j++) {
            double overlap = 0;
            for (int k = 0; j != i && k < members[i].antennas(); k++) {
                overlap += members[i].power(k) * members[j].power(k) / own;
            }
            leak += powersW[j] * overlap;
            nulled += overlap == 0
                    ? 0
                    : overlap / (members[j].power() + (combining == Combining.ZF ? 0 : 1 / powersW[j]));
        }
        return switch (combining) {
            case MRC, ANALOG -> own / (1 + leak);
            case ZF -> own * Math.max(0, 1 - nulled);
            case MMSE, SIC -> own * Math.max(1 / (1 + leak), 1 - nulled);
        };
    }

    private void factor(int i, double power) {
        double[] row = inverse[i];
        double[] column = gram[i];
        left[i] = power;
        for (int r = 0; r < i; r++) {
            double[] above = inverse[r];
            double re = 0;
            double im = 0;
            for (int j = 0; j <= 2 * r; j += 2) {
                re += above[j] * column[j] - above[j + 1] * column[j + 1];
                im += above[j] * column[j + 1] + above[j + 1] * column[j];
            }
            left[i] -= re * re + im * im;
            row[2 * r] = 0;
            row[2 * r + 1] = 0;
            for (int j = 0; j <= 2 * r; j += 2) {
                row[j] -= re * above[j] + im * above[j + 1];
                row[j + 1] -= re * above[j + 1] - im * above[j];
            }
        }
        double scale = 1 / Math.sqrt(Math.max(left[i], RESOLVED * power) + loads[i] + Double.MIN_NORMAL);
        for (int j = 0; j < 2 * i; j++) {
            row[j] *= scale;
        }
        row[2 * i] = scale;
        row[2 * i + 1] = 0;
    }

    private static double squared(double[] row, int at) {
        return row[2 * at] * row[2 * at] + row[2 * at + 1] * row[2 * at + 1];
    }
}
