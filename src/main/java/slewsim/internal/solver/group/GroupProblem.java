package slewsim.internal.solver.group;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.radio.Radio;
import slewsim.internal.solver.allocation.Allocator;
import slewsim.internal.solver.allocation.Demand;
import slewsim.internal.solver.allocation.MaxMinAllocator;
import slewsim.internal.solver.group.Column.Timed;
import slewsim.model.Allocation;
import slewsim.model.Device;
import slewsim.model.Share;

/**
 * What one frame's users want, and how much air time they may share.
 *
 * @param maxMin whether the least of their bits over their weights comes before Σ w R
 */
public record GroupProblem(
        List<Demand> users, Radio radio, double frameS, double airS, boolean maxMin, GroupMargin margin) {
    /** Bits that differ by less than this share are equal. */
    static final double TIE = 1e-6;

    static final Share SILENT = new Share(0, 0, 0, 0);

    /**
     * How good an outcome is.
     *
     * @param faults the users who miss their minimum, and under max-min those who get nothing
     * @param value what the objective puts first
     */
    record Score(int faults, double value, double weightedBits) {
        Score plus(Score other) {
            return new Score(faults + other.faults, value + other.value, weightedBits + other.weightedBits);
        }

        /** Whether it is better than another by more than a share. */
        boolean beats(Score other, double margin) {
            if (faults != other.faults) {
                return faults < other.faults;
            }
            return value > other.value * (1 + margin)
                    || (value >= other.value * (1 - TIE) && weightedBits > other.weightedBits * (1 + margin));
        }
    }

    /** The exact answer with one user at a time, given each one's γ. */
    public Allocation tdma(double[] snrPerWatt) {
        return maxMin
                ? new MaxMinAllocator(users, radio, frameS).allocate(snrPerWatt, airS)
                : new Allocator(users, radio, frameS).allocate(snrPerWatt, airS);
    }

    /** What a heuristic's shares add up to. Nothing bounds how much better others could be. */
    public Allocation allocation(List<Share> shares) {
        double weightedBits = 0;
        boolean feasible = true;
        for (int m = 0; m < shares.size(); m++) {
            weightedBits += device(m).weight() * shares.get(m).bits();
            feasible &= shares.get(m).bits() >= users.get(m).minBits() * (1 - TIE);
        }
        return new Allocation(shares, weightedBits, Double.POSITIVE_INFINITY, feasible);
    }

    public GroupProblem with(List<Demand> others) {
        return new GroupProblem(others, radio, frameS, airS, maxMin, margin);
    }

    GroupSinr sinr() {
        return new GroupSinr(radio.combining(), radio.streams(), margin);
    }

    Device device(int user) {
        return users.get(user).device();
    }

    /** The power at which a user's energy lasts for a time, within its cap. */
    double powerW(int user, double forS) {
        return Math.min(device(user).maxPowerW(), device(user).energyJ() / forS);
    }

    double rateBps(int user, double sinr) {
        return radio.rateBps(device(user), sinr);
    }

    double rateBps(Column column, int member) {
        return rateBps(column.members()[member], column.powersW()[member] * column.perWatt()[member]);
    }

    /** For each member of some groups: its air time, its mean power meanwhile, and the bits that it sends. */
    Map<Integer, Share> sent(List<Timed> groups) {
        Map<Integer, Share> sent = new HashMap<>();
        for (Timed group : groups) {
            Column column = group.column();
            for (int i = 0; i < column.size(); i++) {
                Share before = sent.getOrDefault(column.members()[i], SILENT);
                double slotS = before.slotS() + group.lengthS();
                double radiatedJ = before.slotS() * before.powerW() + group.lengthS() * column.powersW()[i];
                sent.put(
                        column.members()[i],
                        new Share(slotS, radiatedJ / slotS, 0, before.bits() + group.lengthS() * rateBps(column, i)));
            }
        }
        return sent;
    }

    /** Whether these bits are all that a user has waiting. */
    boolean clears(int user, double bits) {
        return bits >= users.get(user).backlogBits() * (1 - TIE);
    }

    Score score(Allocation allocation) {
        int faults = 0;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int m = 0; m < users.size(); m++) {
            double bits = allocation.shares().get(m).bits();
            double weight = device(m).weight();
            boolean counts = maxMin && weight > 0 && !clears(m, bits);
            faults += bits < users.get(m).minBits() * (1 - TIE) || (counts && bits == 0) ? 1 : 0;
            least = counts && bits > 0 ? Math.min(least, bits / weight) : least;
            most = weight > 0 ? Math.max(most, Math.min(users.get(m).backlogBits(), Float.MAX_VALUE) / weight) : most;
        }
        return new Score(faults, maxMin ? Math.min(least, most) : allocation.weightedBits(), allocation.weightedBits());
    }
}
