package slewsim.internal.report.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.report.replay.ReplayRecorder.Window;
import slewsim.internal.scenario.Timing;

class WindowTest {
    @ParameterizedTest
    @CsvSource({"0.3:0.6, 3, 5", "0.35:0.61, 3, 6", "0.7, 7, 9", "7e-1:, 7, 9", ":.2, 0, 1"})
    void holdsEveryFrameThatItTouches(String text, long first, long last) {
        Window window = Window.parse(text).orElseThrow();
        Timing tenths = new Timing(1_000_000_000, 0, 100_000_000);

        assertThat(LongStream.range(0, 10).filter(frame -> window.holds(frame, tenths)))
                .containsExactlyElementsOf(
                        LongStream.rangeClosed(first, last).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "9:3", "3:3", "-1:4", "30-90", "NaN", "1e999", "1:2:3", "1,5"})
    void refusesWhatIsNoStretchOfTime(String text) {
        assertThat(Window.parse(text)).isEmpty();
    }
}
