package slewsim.internal.solver.group;

import java.util.ArrayList;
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

    /** A row that counts a user's bits, and what one adds to it. */
    private record BitRow(int row, double perBit) {}

    /** A user's rows, and what a bit adds to the objective. */
    private record Rows(int energy, int cpu, List<BitRow> counting, double bitValue) {}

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
            List<BitRow> counting = new ArrayList<>();
            if (goal.floorBits() > 0) {
                counting.add(elasticRow(goal.floorBits(), -FLOOR_WEIGHT, 0));
            }
            if (Double.isFinite(backlogBits)) {
                counting.add(elasticRow(backlogBits, 0, -bitValue * backlogBits));
            }
            if (goal.levelBits() > 0) {
                // Bounds that differ a little keep the pivots from stalling at 0.
                levels.add(simplex.row(1e-11 * (1 + levels.size()), 0));
                counting.add(new BitRow(levels.get(levels.size() - 1), -1 / goal.levelBits()));
            }
            int cpu = goal.constants().soloCpuHz() > 0 ? simplex.row(1, 0) : -1;
            rows[goal.user()] = new Rows(simplex.row(1, 0), cpu, counting, bitValue);
        }
        Variable level = simplex.add(levels.size());
        levels.forEach(row -> level.put(row, 1, 1.0 / levels.size()));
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
        for (BitRow counter : own.counting()) {
            price -= simplex.dual(counter.row()) * counter.perBit();
        }
        return Math.max(0, price);
    }

    double joulePrice(int user) {
        return Math.max(0, simplex.dual(rows(user).energy()))
                / problem.device(user).energyJ();
    }

    void offer(Column column) {
        Variable variable = simplex.add(1 + 4 * column.size()).put(air, 1, 0);
        for (int i = 0; i < column.size(); i++) {
            int m = column.members()[i];
            work(
                    variable,
                    m,
                    airS * problem.rateBps(column, i),
                    problem.device(m).sendingJ(column.powersW()[i], airS));
        }
        offers.add(new Offer(column, variable));
    }

    /** Offers a user a CPU speed. */
    void offer(int user, double cpuHz) {
        Device device = problem.device(user);
        if (cpuHz > 0 && rows(user).cpu() >= 0) {
            Variable variable = simplex.add(5).put(rows(user).cpu(), 1, 0);
            work(variable, user, device.localBits(cpuHz, problem.frameS()), device.computingJ(cpuHz, problem.frameS()));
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

    /** A row whose bits may fall short of its bound or exceed it, each at a cost. */
    private BitRow elasticRow(double boundBits, double shortfallCost, double excessCost) {
        int row = simplex.row(1, shortfallCost);
        simplex.add(1).put(row, -1, excessCost);
        return new BitRow(row, 1 / boundBits);
    }

    private Rows rows(int user) {
        return Objects.requireNonNull(rows[user]);
    }

    private void work(Variable variable, int user, double bits, double joules) {
        Rows own = rows(user);
        variable.put(own.energy(), joules / problem.device(user).energyJ(), bits * own.bitValue());
        own.counting().forEach(counter -> variable.put(counter.row(), bits * counter.perBit(), 0));
    }
}
