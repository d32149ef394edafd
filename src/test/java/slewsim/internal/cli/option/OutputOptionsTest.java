package slewsim.internal.cli.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import slewsim.internal.input.Place;

class OutputOptionsTest {
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aFilesNameCommandsNoTerminal() {
        Path file = Path.of("a\u001b[2J\nb.yaml");

        assertThat(OutputOptions.stem(file)).isEqualTo("a_[2J_b");
        assertThat(Place.of(file).atLine(3).error("wrong")).hasMessage("a\\u001b[2J\\nb.yaml:3: wrong");
    }
}
