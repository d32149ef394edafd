package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Maximises c·x subject to A x = b and x ≥ 0, where b ≥ 0 and each row starts with a slack of its own. Columns may be added
 * between solves, which go on from the last basis, and the duals can be read. Hipparchus's solver offers neither, and column
 * generation needs both. The inverse of the basis is dense, so it suits a few dozen rows, scaled to about 1.
 */
final class RevisedSimplex {
    private static final double OPTIMAL = 1e-10;
    private static final double LEAST_PIVOT = 1e-9;

    /** A pivot takes the best of this many columns, in turn from the newest, if any of them gains. */
    private static final int CANDIDATES = 24;

    /** Guards against cycling. The basis is feasible wherever the search stops. */
    private static final int MOST_PIVOTS_A_ROW = 30;

    /** A column, with its entries that are not 0. */
    static final class Variable {
        private final int[] rows;
        private final double[] entries;
        private int count;
        private double cost;
        private int basicIn = -1;

        private Variable(int mostEntries) {
            this.rows = new int[mostEntries];
            this.entries = new double[mostEntries];
        }

        /** Gives it an entry in a row, and adds to its cost. */
        Variable put(int row, double entry, double moreCost) {
            rows[count] = row;
            entries[count++] = entry;
            cost += moreCost;
            return this;
        }
    }

    private final List<Variable> variables = new ArrayList<>();
    private final Variable[] basis;

    /** By column. */
    private final double[][] inverse;

    private final double[] values;
    private final double[] duals;
    private final double[] direction;
    private int rows;

    RevisedSimplex(int mostRows) {
        this.basis = new Variable[mostRows];
        this.inverse = new double[mostRows][];
        this.values = new double[mostRows];
        this.duals = new double[mostRows];
        this.direction = new double[mostRows];
    }

    /** Adds a row in which no column so far has an entry, and returns its index. */
    int row(double bound, double slackCost) {
        basis[rows] = add(1).put(rows, 1, slackCost);
        basis[rows].basicIn = rows;
        inverse[rows] = new double[basis.length];
        inverse[rows][rows] = 1;
        values[rows] = bound;
        duals[rows] = slackCost;
        return rows++;
    }

    /** Adds a column, whose entries must be put before the next solve. */
    Variable add(int mostEntries) {
        Variable variable = new Variable(mostEntries);
        variables.add(variable);
        return variable;
    }

    double dual(int row) {
        return duals[row];
    }

    double value(Variable variable) {
        return variable.basicIn < 0 ? 0 : Math.max(0, values[variable.basicIn]);
    }

    double objective() {
        double sum = 0;
        for (int r = 0; r < rows; r++) {
            sum += basis[r].cost * values[r];
        }
        return sum;
    }

    void solve() {
        int next = 0;
        for (int pivots = 0; pivots < MOST_PIVOTS_A_ROW * rows; pivots++) {
            Variable entering = null;
            double most = OPTIMAL;
            for (int seen = 0; seen < variables.size() && (entering == null || seen < CANDIDATES); seen++) {
                next = next == 0 ? variables.size() - 1 : next - 1;
                Variable variable = variables.get(next);
                double reduced = variable.basicIn < 0 ? variable.cost - dot(duals, variable) : 0;
                if (reduced > most) {
                    most = reduced;
                    entering = variable;
                }
            }
            if (entering == null || !pivot(entering, most)) {
                return;
            }
        }
    }

    private boolean pivot(Variable entering, double reducedCost) {
        Arrays.fill(direction, 0);
        for (int i = 0; i < entering.count; i++) {
            addTo(direction, entering.entries[i], inverse[entering.rows[i]]);
        }
        int leaving = -1;
        double step = Double.POSITIVE_INFINITY;
        for (int r = 0; r < rows; r++) {
            // The small allowance prefers the larger pivot among ties.
            if (direction[r] > LEAST_PIVOT && Math.max(0, values[r]) + 1e-14 < step * direction[r]) {
                step = (Math.max(0, values[r]) + 1e-14) / direction[r];
                leaving = r;
            }
        }
        if (leaving < 0) {
            return false;
        }
        values[leaving] = Math.max(0, values[leaving]);
        eliminate(values, leaving);
        for (int c = 0; c < rows; c++) {
            if (inverse[c][leaving] != 0) {
                duals[c] += reducedCost * eliminate(inverse[c], leaving);
            }
        }
        basis[leaving].basicIn = -1;
        basis[leaving] = entering;
        entering.basicIn = leaving;
        return true;
    }

    /** Applies a pivot to one column, and returns its new entry in the pivot's row. */
    private double eliminate(double[] column, int leaving) {
        double entry = column[leaving] / direction[leaving];
        addTo(column, -entry, direction);
        column[leaving] = entry;
        return entry;
    }

    private void addTo(double[] sum, double factor, double[] added) {
        for (int r = 0; r < rows; r++) {
            sum[r] += factor * added[r];
        }
    }

    private static double dot(double[] dense, Variable sparse) {
        double sum = 0;
        for (int i = 0; i < sparse.count; i++) {
            sum += dense[sparse.rows[i]] * sparse.entries[i];
        }
        return sum;
    }
}
