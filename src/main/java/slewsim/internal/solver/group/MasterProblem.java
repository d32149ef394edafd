package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import slewsim.internal.solver.allocation.UserConstants;
import slewsim.internal.solver.group.RevisedSimplex.Variable;
import slewsim.model.Device;

/**
 * The linear programme that gives known groups their lengths, and users their CPU speeds.
 *
 * <p>One row holds the air time. Each user has one for its energy, and one that mixes the CPU speeds proposed so far. It has
 * more, as far as they apply, for its floor, its backlog, and the level that max-min raises. The duals price a second on the
 * air, and each user's bits and joules. Users are known by their index in the whole problem.
 */
final class MasterProblem {
    /** What all of a floor counts, and under max-min what the sum does, if the objective is about 1. */
    private static final double FLOOR_WEIGHT = 1e3;

    private static final double SUM_WEIGHT = 1e-4;

    /**
     * What is asked for one user.
     *
     * @param levelBits its bits at a level of 1; 0 if it does not hold the level down
     */
    record Goal(int user, UserConstants constants, double floorBits, double levelBits) {}

    /** A user's rows, and what a bit adds to each of those that count bits. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Rows(Goal goal, int energy, int cpu, int[] counting, double[] perBit, double bitValue) {}

    private record Offer(Column column, Variable variable) {}

    private final GroupProblem problem;
    private final List<Goal> goals;
    private final double airS;
    private final RevisedSimplex simplex;
    private final int air;
    private final @Nullable Rows[] rows;
    private final List<Offer> offers = new ArrayList<>();
    private final double sumWeight;

    /** {@code weightedBits} is about what these users will get. */
    MasterProblem(GroupProblem problem, List<Goal> goals, double airS, double weightedBits) {
        this.problem = problem;
        this.goals = goals;
        this.airS = airS;
        this.simplex = new RevisedSimplex(1 + 5 * goals.size());
        this.air = simplex.row(1, 0);
        this.rows = new Rows[problem.users().size()];
        this.sumWeight = problem.maxMin() ? SUM_WEIGHT : 1;
        List<Integer> levels = new ArrayList<>();
        for (Goal goal : goals) {
            double bitValue = sumWeight * goal.constants().device().weight() / weightedBits;
            double backlogBits = goal.constants().backlogBits();
            int[] counting = new int[3];
            double[] perBit = new double[3];
            int count = 0;
            if (goal.floorBits() > 0) {
                counting[count] = elasticRow(-FLOOR_WEIGHT, 0);
                perBit[count++] = 1 / goal.floorBits();
            }
            if (Double.isFinite(backlogBits)) {
                counting[count] = elasticRow(0, -bitValue * backlogBits);
                perBit[count++] = 1 / backlogBits;
            }
            if (goal.levelBits() > 0) {
                // Bounds that differ a little keep the pivots from stalling at 0.
                counting[count] = simplex.row(1e-11 * (1 + levels.size()), 0);
                levels.add(counting[count]);
                perBit[count++] = -1 / goal.levelBits();
            }
            int cpu = goal.constants().soloCpuHz() > 0 ? simplex.row(1, 0) : -1;
            rows[goal.user()] =
                    new Rows(goal, simplex.row(1, 0), cpu, Arrays.copyOf(counting, count), perBit, bitValue);
        }
        if (!levels.isEmpty()) {
            simplex.add(
                    1,
                    levels.stream().mapToInt(row -> row).toArray(),
                    levels.stream().mapToDouble(row -> 1).toArray());
        }
    }

    double objective() {
        return simplex.objective();
    }

    /** The price of all the air time; never so low that a search for what beats it would chase rounding. */
    double airPrice() {
        return Math.max(1e-3 * sumWeight, simplex.dual(air));
    }

    /** The price of one of a user's bits. */
    double bitPrice(int user) {
        Rows own = rows(user);
        double price = own.bitValue();
        for (int i = 0; i < own.counting().length; i++) {
            price -= simplex.dual(own.counting()[i]) * own.perBit()[i];
        }
        return Math.max(0, price);
    }

    double joulePrice(int user) {
        return Math.max(0, simplex.dual(rows(user).energy()))
                / problem.device(user).energyJ();
    }

    void offer(Column column) {
        Entries entries = new Entries(1 + 4 * column.size());
        entries.put(air, 1);
        for (int i = 0; i < column.size(); i++) {
            int m = column.members()[i];
            entries.work(m, airS * problem.rateBps(column, i), problem.device(m).sendingJ(column.powersW()[i], airS));
        }
        offers.add(new Offer(column, entries.add()));
    }

    /** Offers a user a CPU speed. */
    void offer(int user, double cpuHz) {
        Device device = problem.device(user);
        if (cpuHz > 0 && rows(user).cpu() >= 0) {
            Entries entries = new Entries(5);
            entries.put(rows(user).cpu(), 1);
            entries.work(user, device.localBits(cpuHz, problem.frameS()), device.computingJ(cpuHz, problem.frameS()));
            entries.add();
        }
    }

    /** Offers each user the CPU speed that is best at the present prices, if that gains more than {@code enough} in all. */
    boolean offerSpeeds(double enough) {
        boolean offered = false;
        for (Goal goal : goals) {
            int m = goal.user();
            UserConstants constants = goal.constants();
            if (rows(m).cpu() >= 0 && bitPrice(m) > 0) {
                double cpuHz = Math.min(constants.soloCpuHz(), constants.cpuHzAt(bitPrice(m) / joulePrice(m)));
                double gain = bitPrice(m) * constants.device().localBits(cpuHz, problem.frameS())
                        - joulePrice(m) * constants.device().computingJ(cpuHz, problem.frameS())
                        - simplex.dual(rows(m).cpu());
                if (gain * goals.size() > enough) {
                    offer(m, cpuHz);
                    offered = true;
                }
            }
        }
        return offered;
    }

    /** The groups that run in the best answer. */
    List<Column.Timed> solve() {
        simplex.solve();
        List<Column.Timed> running = new ArrayList<>();
        for (Offer offer : offers) {
            double share = simplex.value(offer.variable());
            if (share > GroupProblem.TIE) {
                running.add(new Column.Timed(offer.column(), share * airS));
            }
        }
        return running;
    }

    private int elasticRow(double shortfallCost, double excessCost) {
        int row = simplex.row(1, shortfallCost);
        simplex.add(excessCost, new int[] {row}, new double[] {-1});
        return row;
    }

    private Rows rows(int user) {
        return Objects.requireNonNull(rows[user]);
    }

    /** Collects one column. */
    private final class Entries {
        private final int[] where;
        private final double[] entries;
        private int count;
        private double cost;

        Entries(int most) {
            where = new int[most];
            entries = new double[most];
        }

        void put(int row, double entry) {
            where[count] = row;
            entries[count++] = entry;
        }

        void work(int user, double bits, double joules) {
            Rows own = rows(user);
            put(own.energy(), joules / problem.device(user).energyJ());
            for (int i = 0; i < own.counting().length; i++) {
                put(own.counting()[i], bits * own.perBit()[i]);
            }
            cost += bits * own.bitValue();
        }

        Variable add() {
            return simplex.add(cost, Arrays.copyOf(where, count), entries);
        }
    }
}
