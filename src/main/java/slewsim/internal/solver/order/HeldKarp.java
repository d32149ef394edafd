package slewsim.internal.solver.order;

/**
 * The shortest closed tour, by the Held–Karp recursion: O(2ⁿ n²) for n vertices.
 *
 * <p>JGraphT's gives the same tours, ties included, but its graph and its recursion cost a third of a frame in a crowd.
 */
final class HeldKarp {
    private final double[][] weights;
    private final int others;

    /** By the set still to visit, and the present vertex: the shortest way through that set and on to vertex 0. Bit i of a set is vertex i + 1. */
    private final double[] rest;

    private HeldKarp(double[][] weights) {
        this.weights = weights;
        this.others = weights.length - 1;
        this.rest = new double[(1 << others) * others];
    }

    /** The vertices in their order, from vertex 0. Of equal ways, the one to the lowest vertex is taken. */
    static int[] tour(double[][] weights) {
        return new HeldKarp(weights).solve();
    }

    private int[] solve() {
        int all = (1 << others) - 1;
        for (int bit = 0; bit < others; bit++) {
            rest[bit] = weights[bit + 1][0];
        }
        for (int left = 1; left < all; left++) {
            fill(left, all & ~left);
        }
        int[] tour = new int[others + 1];
        for (int place = 1, left = all; left != 0; place++) {
            int next = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int bits = left; bits != 0; bits &= bits - 1) {
                int bit = Integer.numberOfTrailingZeros(bits);
                double length = weights[tour[place - 1]][bit + 1] + onwards(bit, left);
                if (next < 0 || length < least) {
                    next = bit;
                    least = length;
                }
            }
            tour[place] = next + 1;
            left ^= 1 << next;
        }
        return tour;
    }

    private void fill(int left, int visited) {
        for (int froms = visited; froms != 0; froms &= froms - 1) {
            int from = Integer.numberOfTrailingZeros(froms);
            double[] hops = weights[from + 1];
            double least = Double.POSITIVE_INFINITY;
            for (int bits = left; bits != 0; bits &= bits - 1) {
                int bit = Integer.numberOfTrailingZeros(bits);
                least = Math.min(least, hops[bit + 1] + onwards(bit, left));
            }
            rest[left * others + from] = least;
        }
    }

    /** The shortest way from a member of a set through its other members. */
    private double onwards(int bit, int left) {
        return rest[(left ^ (1 << bit)) * others + bit];
    }
}
