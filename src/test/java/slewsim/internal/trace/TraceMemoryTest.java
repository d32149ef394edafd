package slewsim.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.model.InputException;

class TraceMemoryTest {
    private static final TraceOptions DEFAULTS = TraceOptions.read(Section.of(Node.Mapping.empty(Place.DEFAULT)));

    @TempDir
    Path folder;

    private final List<Double> shares = new ArrayList<>();

    private Path passersBy(int users) throws IOException {
        StringBuilder text = new StringBuilder("time,id,x,y\n");
        for (int user = 0; user < users; user++) {
            text.append(user + ",u" + user + ",0,0\n" + (user + 3) + ",u" + user + ",3,0\n");
        }
        return Files.writeString(folder.resolve("passers.csv"), text);
    }

    @Test
    void aTraceThatCannotFitIsRefusedEarlyWithAHeapThatHoldsIt() throws IOException {
        Path file = passersBy(100_000);

        assertThatThrownBy(() -> Trace.read(file, DEFAULTS, new Heap(12 << 20), shares::add))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("passers.csv", "needs a heap of about 128 MB, and Java has 12 MB");
        assertThat(Collections.max(shares)).isLessThan(0.5);

        assertThat(Trace.read(file, DEFAULTS, new Heap(128 << 20), shares::add).movers())
                .hasSize(100_000);
        assertThat(shares).last().isEqualTo(1.0);
    }

    @Test
    void readingStopsAtAnInterrupt() throws IOException {
        Path file = passersBy(20_000);

        assertThatThrownBy(() -> Trace.read(
                        file,
                        DEFAULTS,
                        Heap.available(),
                        share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
