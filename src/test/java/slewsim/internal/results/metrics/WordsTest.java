package slewsim.internal.results.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void aShareThatRoundsToZeroHasNoSign() {
        assertThat(Words.percent(-1e-5)).isEqualTo("0.0%");
        assertThat(Words.percent(-1e-3)).isEqualTo("-0.1%");
    }
}
