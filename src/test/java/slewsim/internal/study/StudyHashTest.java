package slewsim.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;

class StudyHashTest {
    static List<Path> shipped() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("scenarios"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    /** A later build recognises a study by this, and a comment in its scenario by the text that is written back. */
    @ParameterizedTest
    @MethodSource("shipped")
    void aSavedScenarioReadsBackToTheSameHash(Path file) {
        StudyReader reader = new StudyReader(new ScenarioReader(new MotionKeys()));
        Study study = reader.read(Yaml.read(file), List.of());
        String saved = YamlWriter.write(study.saved());

        Study again = reader.read(Yaml.parse(saved, Place.DEFAULT), List.of());

        assertThat(again.hash()).isEqualTo(study.hash());
        assertThat(YamlWriter.write(Yaml.parse(saved + "# a comment", Place.DEFAULT)))
                .isEqualTo(saved);
    }
}
