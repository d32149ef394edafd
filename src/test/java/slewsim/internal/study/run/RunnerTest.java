package slewsim.internal.study.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.plugin.Catalog;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.scenario.DataFiles;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.run.RunExecutor.RunSpec;

class RunnerTest {
    private final ScenarioReader reader = new ScenarioReader(new MotionKeys());

    private static <T> T sent(T value, Class<T> type) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return type.cast(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }

    @Test
    void aRunTravelsToAMachineThatHasOnlyACopyOfItsTrace(@TempDir Path folder) throws Exception {
        Path trace = Files.writeString(folder.resolve("walk.csv"), "time,id,x,y,z\n0,a,5,0,20\n3,a,9,0,20\n");
        Node resolved = reader.read(
                        Yaml.parse("{policy: fixed, users: [{trace: walk.csv}]}", Place.of(folder.resolve("s.yaml"))))
                .resolved();
        RunSpec run = new RunSpec(new RunId(0, 0, 3), YamlWriter.write(resolved));
        RunOutcome here = new Runner(reader).run(run);
        assertThat(here.get(Metric.MEAN_RATE)).isPositive();
        assertThat(DataFiles.in(resolved)).containsExactly(trace);

        Path copy = Files.move(trace, folder.resolve("copy.csv"));
        Runner remote = new Runner(new ScenarioReader(new MotionKeys()), file -> copy);
        assertThat(sent(remote.run(sent(run, RunSpec.class)), RunOutcome.class)).isEqualTo(here);
        assertThat(new Runner(reader).run(run).failure()).contains("no such file");
    }

    @Test
    void bestFixedIsTrainedOnceForEachScenario() {
        AtomicLong links = new AtomicLong();
        Catalog counting = Catalog.BUILT_IN.withPropagation("counting", (link, lineOfSight) -> {
            links.incrementAndGet();
            return 100;
        });
        ScenarioReader counted = new ScenarioReader(new MotionKeys(), counting);
        String text =
                "{policy: best_fixed, duration_s: 1, array: {columns: 1, rows: 1}, radio: {propagation: counting},"
                        + " users: [{position_m: [20, 0, 30]}]}";
        RunSpec second = new RunSpec(new RunId(0, 0, 1), text);
        RunSpec mirrored = new RunSpec(new RunId(1, 0, 1), text.replace("[20,", "[-20,"));
        Runner runner = new Runner(counted);

        runner.run(new RunSpec(new RunId(0, 0, 0), text));
        long withTraining = links.getAndSet(0);
        RunOutcome reused = runner.run(second);

        assertThat(links.get()).isPositive().isLessThan(withTraining / 4);
        assertThat(reused).isEqualTo(new Runner(counted).run(second));
        assertThat(runner.run(mirrored)).isEqualTo(new Runner(counted).run(mirrored));
    }
}
