package slewsim.internal.limit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HeapTest {
    private static final Heap GIGABYTE = new Heap(1 << 30);

    @Test
    void whatFitsIsNotRefused() {
        assertThat(GIGABYTE.shortfall(1e9)).isEmpty();
    }

    @Test
    void aRefusalNamesAHeapWithRoomToSpare() {
        assertThat(GIGABYTE.shortfall(1.4e9))
                .hasValue(
                        "a heap of about 3 GB, and Java has 1 GB; allow more with SLEWSIM_JAVA_OPTS=-Xmx3g, or java -Xmx3g");
        assertThat(new Heap(100 << 20).shortfall(150e6)).get().asString().contains("384 MB", "100 MB", "-Xmx384m");
    }

    @Test
    void workSharesHalfOfTheHeapAndOnePieceAlwaysRuns() {
        assertThat(GIGABYTE.roomFor(1e8, 2e8)).isEqualTo(3);
        assertThat(GIGABYTE.roomFor(9e8, 0)).isEqualTo(1);
    }
}
