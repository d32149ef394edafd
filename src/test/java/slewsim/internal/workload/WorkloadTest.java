package slewsim.internal.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.Run;
import slewsim.internal.workload.Workload.Arrival;
import slewsim.internal.workload.Workload.Deadlines;
import slewsim.internal.workload.Workload.TaskShape;
import slewsim.model.InputException;

class WorkloadTest {
    private static List<Arrival> first(int count, String workload) {
        Iterator<Arrival> arrivals =
                Run.scenario("workload: " + workload).population().workload().arrivals(new Seeds(1, 0), "a", 0);
        return Stream.generate(arrivals::next).limit(count).toList();
    }

    /** Of an interrupted Poisson process, the gaps' squared coefficient of variation is 1 + 2 λ_on a / (a + b)², for switching rates a and b. */
    @Test
    void burstsHaveTheirMeanRateAndVariance() {
        List<Arrival> tasks = first(200_000, "{model: bursty, tasks_per_s: 10, on_s: 0.25, off_s: 0.75}");
        double[] gapsS = IntStream.range(1, tasks.size())
                .mapToDouble(i -> tasks.get(i).timeS() - tasks.get(i - 1).timeS())
                .toArray();
        double meanS = Arrays.stream(gapsS).average().orElseThrow();
        double squareS = Arrays.stream(gapsS).map(gapS -> gapS * gapS).average().orElseThrow();
        assertThat(meanS).isCloseTo(0.1, withinPercentage(2));
        assertThat(squareS / (meanS * meanS) - 1)
                .isCloseTo(1 + 2 * 40 * 4 / Math.pow(4 + 4 / 3.0, 2), withinPercentage(3));
    }

    @Test
    void aRangeOfDeadlinesIsUniformAndLeavesTheTimesAlone() {
        List<Arrival> drawn = first(10_000, "{model: poisson, deadline_s: [0.02, 0.1]}");
        assertThat(drawn).allMatch(task -> task.deadlineS() >= 0.02 && task.deadlineS() <= 0.1);
        assertThat(drawn.stream().filter(task -> task.deadlineS() < 0.04).count())
                .isBetween(2350L, 2650L);
        assertThat(drawn.stream().map(Arrival::timeS).toList())
                .isEqualTo(first(10_000, "{model: poisson, deadline_s: 1}").stream()
                        .map(Arrival::timeS)
                        .toList());
    }

    @Test
    void aRangeIsInheritedAndSaved() {
        Scenario read = Run.scenario(
                "workload: {model: poisson, deadline_s: [1, 2]}\nusers: [{id: a, workload: {tasks_per_s: 3}}]");
        Workload saved =
                Run.scenario(YamlWriter.write(read.resolved())).users().get(0).workload();
        assertThat(saved)
                .isEqualTo(new Workload.Poisson(3, new TaskShape(1e6, TaskShape.Sizes.FIXED, new Deadlines(1, 2))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"deadline_s: [2, 1]|[shortest, longest]", "deadline_s: [1]|a list of 2 numbers", "on_s: 1|on_s"})
    void badKeysAreRefused(String key, String words) {
        assertThatThrownBy(() -> first(1, "{model: poisson, " + key + "}"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
