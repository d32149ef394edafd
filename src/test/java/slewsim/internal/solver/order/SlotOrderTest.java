package slewsim.internal.solver.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SlotOrderTest {
    @Property(seed = "31", tries = 60)
    void fewUsersGetTheShortestOfAllOrders(@ForAll long seed, @ForAll @IntRange(min = 1, max = 7) int users) {
        Random random = new Random(seed);
        double[] firstS = random.doubles(users).toArray();
        double[][] hopS = new double[users][];
        Arrays.setAll(hopS, a -> random.doubles(users).toArray());
        List<Integer> order = SlotOrder.shortest(firstS, hopS);
        double lengthS = firstS[order.get(0)];
        for (int i = 1; i < users; i++) {
            lengthS += hopS[order.get(i - 1)][order.get(i)];
        }
        assertThat(order).doesNotHaveDuplicates().hasSize(users);
        assertThat(lengthS).isCloseTo(shortest(firstS, hopS, 0), within(1e-12));
    }

    private static double shortest(double[] fromHere, double[][] hopS, int visited) {
        return IntStream.range(0, fromHere.length)
                .filter(next -> (visited >> next & 1) == 0)
                .mapToDouble(next -> fromHere[next] + shortest(hopS[next], hopS, visited | 1 << next))
                .min()
                .orElse(0);
    }

    @Property(seed = "32", tries = 20)
    void manyUsersOnALineAreSweptFromTheNearEnd(@ForAll long seed) {
        double[] at = new Random(seed).doubles(SlotOrder.MOST_EXACT + 20).toArray();
        double[][] hopS = new double[at.length][];
        Arrays.setAll(hopS, a -> Arrays.stream(at).map(b -> Math.abs(at[a] - b)).toArray());
        assertThat(SlotOrder.shortest(at, hopS).stream().map(user -> at[user]).toList())
                .hasSize(at.length)
                .isSorted();
    }

    @Test
    void theListedOrderWinsTies() {
        assertThat(SlotOrder.shortest(new double[] {1, 1, 1}, new double[][] {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}}))
                .containsExactly(0, 1, 2);
    }
}
