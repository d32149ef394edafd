package slewsim.internal.cli.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final StringWriter drawn = new StringWriter();

    /** Its timer is never started, so it appears only when it is told to. */
    private Progress progress(long total) {
        return new Progress(new PrintWriter(drawn), "frames", total, false);
    }

    @Test
    void shortWorkDrawsNothingEvenIfItsTimerFiresLater() {
        Progress progress = progress(2);
        progress.step();
        progress.close();
        progress.show();
        assertThat(drawn.toString()).isEmpty();
    }

    @Test
    void workThatIsStuckInItsFirstStepIsShownWithoutATimeLeft() {
        try (Progress progress = progress(5)) {
            progress.show();
        }
        assertThat(drawn.toString()).containsPattern("frames +0% .* 0/5 \\(0:\\d\\d:\\d\\d / \\?\\)");
    }

    @Test
    void aShareOfTheFirstStepGivesATimeLeft() {
        try (Progress progress = progress(5)) {
            progress.including(() -> 0.5);
            progress.show();
        }
        assertThat(drawn.toString()).containsPattern(" 0/5 \\([\\d:]+ / [\\d:]+\\)");
    }

    @Test
    void workOfUnknownSizeMayLearnItsShare() {
        try (Progress progress = progress(Progress.UNKNOWN)) {
            progress.show();
            progress.reach(0.25);
        }
        assertThat(drawn.toString()).contains(" 25% ");
    }

    @Test
    void closingKeepsAnInterrupt() {
        try (Progress progress = progress(5)) {
            progress.show();
            Thread.currentThread().interrupt();
        }
        assertThat(Thread.interrupted()).isTrue();
    }
}
