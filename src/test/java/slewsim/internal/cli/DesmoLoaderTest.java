package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.cli.source.DesmoLoader;
import slewsim.internal.sim.event.EventQueue.Engine;
import slewsim.model.InputException;

class DesmoLoaderTest {
    private static final String SKIPPED = "DESMOJ_JAR does not give DESMO-J's classes";

    @TempDir
    Path folder;

    @Test
    void withoutTheJarItSaysWhereToGetOne() {
        assertThatThrownBy(() -> DesmoLoader.engine(""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("sourceforge.net/projects/desmoj", "DESMOJ_JAR");
        assertThatThrownBy(() -> DesmoLoader.engine("absent.jar"))
                .isInstanceOf(InputException.class)
                .hasMessage("DESMOJ_JAR: no such file: absent.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"walkers", "switching", "junction-trace"})
    @EnabledIfEnvironmentVariable(named = "DESMOJ_JAR", matches = ".+", disabledReason = SKIPPED)
    void bothEnginesWriteTheSameBytes(String scenario) {
        for (String engine : List.of("ssj", "desmoj")) {
            Cli.ok(
                    "run",
                    "scenarios/" + scenario + ".yaml",
                    "--engine",
                    engine,
                    "--events",
                    "--no-report",
                    "--out",
                    folder.resolve(engine));
        }
        for (String file : List.of("frames.csv", "users.csv", "events.txt", "summary.json")) {
            assertThat(folder.resolve("desmoj").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("ssj").resolve(file));
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "DESMOJ_JAR", matches = ".+", disabledReason = SKIPPED)
    void anExceptionInAnEventEndsTheRun() {
        Engine engine = DesmoLoader.engine(System.getenv("DESMOJ_JAR"));
        RuntimeException fault = new IllegalStateException("broken");
        List<String> ran = new ArrayList<>();
        engine.schedule(1, () -> {
            throw fault;
        });
        engine.schedule(2_000, () -> ran.add("later"));

        assertThatThrownBy(engine::run).isSameAs(fault);
        assertThat(ran).isEmpty();
    }
}
