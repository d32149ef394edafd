package slewsim.internal.trace.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TimeOrderTest {
    @Property(seed = "5", tries = 200)
    void agreesWithTheJdksStableSort(@ForAll long seed) {
        Random random = new Random(seed);
        int size = random.nextInt(70);
        double[] times = random.ints(size, -9, 9).asDoubleStream().toArray();
        List<Integer> sorted = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> times[row]))
                .toList();
        TimeSeries series = new TimeSeries(1);
        DoubleStream.of(times).forEach(series::add);

        assertThat(series.sort(false))
                .containsExactly(IntStream.range(0, size).map(sorted::indexOf).toArray());
    }
}
