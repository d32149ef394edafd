package slewsim.internal.trace.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSeriesTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3, 4095, 4096, 4097, 9000})
    void rowsSurviveSortingAndGrowingAcrossBlocks(int count) {
        TimeSeries series = new TimeSeries(2);
        List<Integer> times = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(times, new Random(1));
        times.forEach(time -> series.add(time, -time));

        series.sort(false);
        series.add(count, -count);

        assertThat(series.size()).isEqualTo(count + 1);
        assertThat(IntStream.rangeClosed(0, count))
                .allMatch(row -> series.get(row, 0) == row && series.get(row, 1) == -row);
    }
}
