package slewsim.internal.solver.order;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.tour.NearestNeighborHeuristicTSP;
import org.jgrapht.alg.tour.TwoOptHeuristicTSP;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import slewsim.internal.limit.Cancellation;

/**
 * The order of slots with the least turning: a shortest open path from the present boresights through every user.
 *
 * <p>Up to {@value #MOST_EXACT} users it is exact (Held–Karp). Beyond, it is the nearest-neighbour path improved by
 * 2-opt.  The listed order wins ties.
 */
public final class SlotOrder {
    static final int MOST_EXACT = 12;

    private static final double TIE = 1e-12;

    private final double[] firstS;
    private final double[][] hopS;
    private final int users;

    private SlotOrder(double[] firstS, double[][] hopS) {
        this.firstS = firstS;
        this.hopS = hopS;
        this.users = firstS.length;
    }

    /**
     * The users' indices in the order to serve them.
     *
     * @param firstS the time to turn to each user from the present boresights
     * @param hopS the time to turn from one user to another
     */
    public static List<Integer> shortest(double[] firstS, double[][] hopS) {
        SlotOrder problem = new SlotOrder(firstS, hopS);
        List<Integer> listed = IntStream.range(0, firstS.length).boxed().toList();
        if (listed.size() < 2 || problem.lengthS(listed) == 0) {
            return listed;
        }
        List<Integer> found = listed.size() <= MOST_EXACT ? problem.exact() : problem.heuristic();
        return problem.lengthS(found) < problem.lengthS(listed) * (1 - TIE) ? found : listed;
    }

    /** The Held–Karp recursion, O(2ⁿ n²). On plain arrays, since JGraphT's would cost a crowd a third of each frame. */
    private List<Integer> exact() {
        // By a set of users and one of them: the shortest path from that one through the rest of the set.
        double[] restS = new double[users * (1 << users)];
        int all = (1 << users) - 1;
        for (int set = 1; set <= all; set++) {
            for (int members = set; members != 0; members &= members - 1) {
                int from = Integer.numberOfTrailingZeros(members);
                int others = set ^ (1 << from);
                if (others != 0) {
                    int next = bestNext(hopS[from], others, restS);
                    restS[set * users + from] = hopS[from][next] + restS[others * users + next];
                }
            }
        }
        List<Integer> order = new ArrayList<>(users);
        double[] hopsS = firstS;
        for (int left = all; left != 0; ) {
            int next = bestNext(hopsS, left, restS);
            order.add(next);
            left ^= 1 << next;
            hopsS = hopS[next];
        }
        return Collections.unmodifiableList(order);
    }

    private int bestNext(double[] hopsS, int set, double[] restS) {
        int best = Integer.numberOfTrailingZeros(set);
        double leastS = Double.POSITIVE_INFINITY;
        for (int members = set; members != 0; members &= members - 1) {
            int next = Integer.numberOfTrailingZeros(members);
            double lengthS = hopsS[next] + restS[set * users + next];
            if (lengthS < leastS) {
                best = next;
                leastS = lengthS;
            }
        }
        return best;
    }

    /**
     * 2-opt needs an undirected graph. One more vertex closes the path: it is free to reach from the start and equally
     * dear from every user, so a good tour keeps it beside the start. Weights are in units of the listed path, since
     * 2-opt has an absolute threshold.
     */
    private List<Integer> heuristic() {
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        int end = users + 1;
        double unitS = lengthS(IntStream.range(0, users).boxed().toList());
        IntStream.rangeClosed(0, end).forEach(graph::addVertex);
        connect(graph, users, end, 0);
        for (int a = 0; a < users; a++) {
            Cancellation.check();
            connect(graph, users, a, firstS[a] / unitS);
            connect(graph, a, end, 2 * users);
            for (int b = 0; b < a; b++) {
                connect(graph, a, b, (hopS[a][b] + hopS[b][a]) / 2 / unitS);
            }
        }
        var start = new NearestNeighborHeuristicTSP<Integer, DefaultWeightedEdge>(Integer.valueOf(end));
        return opened(new TwoOptHeuristicTSP<>(start).getTour(graph));
    }

    /** The users of a tour, from the start onwards and away from the closing vertex. */
    private List<Integer> opened(GraphPath<Integer, DefaultWeightedEdge> tour) {
        List<Integer> order = new ArrayList<>(
                tour.getVertexList().subList(1, tour.getVertexList().size()));
        Collections.rotate(order, -order.indexOf(users));
        if (order.get(1) > users) {
            Collections.reverse(order);
        }
        return order.stream().filter(vertex -> vertex < users).toList();
    }

    private double lengthS(List<Integer> order) {
        double lengthS = firstS[order.get(0)];
        for (int i = 1; i < order.size(); i++) {
            lengthS += hopS[order.get(i - 1)][order.get(i)];
        }
        return lengthS;
    }

    private static void connect(Graph<Integer, DefaultWeightedEdge> graph, int from, int to, double weight) {
        graph.setEdgeWeight(graph.addEdge(from, to), weight);
    }
}
