package slewsim.internal.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import slewsim.internal.limit.ComputedList;

class WorkersTest {
    @Test
    void itemsAreTakenOnlyAsTheyAreNeeded() {
        AtomicInteger taken = new AtomicInteger();
        List<Integer> items = new ComputedList<>(10_000, index -> taken.getAndIncrement());
        List<Integer> ended = new ArrayList<>();

        new Workers(2).map(items, item -> item, item -> {
            ended.add(item);
            assertThat(taken.get() - ended.size()).isLessThan(200);
        });

        assertThat(ended).hasSize(10_000).doesNotHaveDuplicates();
    }
}
