package slewsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunExecutor.Batch;
import slewsim.internal.study.run.RunExecutor.ExecutionListener;
import slewsim.internal.study.run.RunExecutor.RunSpec;
import slewsim.internal.study.run.RunId;
import slewsim.internal.study.run.RunOutcome;
import slewsim.internal.study.run.Runner;
import slewsim.internal.study.run.Workers;

/** Work stops when its thread is interrupted, and leaves what can be resumed or read. */
class InterruptTest {
    private static final String LONG = "{duration_s: 1e6, policy: fixed}";

    @AfterEach
    void clearTheInterrupt() {
        Thread.interrupted();
    }

    private static RunListener interruptingAfter(long lastFrame, List<Long> heard) {
        return new RunListener() {
            @Override
            public void frameEnded(FrameResult frame) {
                heard.add(frame.frame());
                if (frame.frame() == lastFrame) {
                    Thread.currentThread().interrupt();
                }
            }
        };
    }

    @Test
    void aRunStopsBeforeItsNextFrameAndItsThreadStaysInterrupted() {
        List<Long> heard = new ArrayList<>();
        SlewScenario scenario = SlewScenario.fromYaml(LONG).build();

        assertThatThrownBy(() -> scenario.run(interruptingAfter(2, heard))).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(heard).containsExactly(0L, 1L, 2L);
    }

    @Test
    void anInterruptedRunKeepsItsRowsAndIsMarkedUnfinished(@TempDir Path folder) throws IOException {
        SlewScenario scenario = SlewScenario.fromYaml(LONG).build();

        assertThatThrownBy(() -> scenario.runInto(folder, interruptingAfter(2, new ArrayList<>())))
                .isInstanceOf(CancellationException.class)
                .hasNoSuppressedExceptions();
        Thread.interrupted();
        assertThat(Files.readAllLines(folder.resolve("frames.csv"))).hasSize(1 + 3);
        assertThat(folder.resolve("INCOMPLETE")).exists();
    }

    @Test
    void aPolicyThatFailsOfAnInterruptIsNotBlamed() {
        SlewScenario scenario = SlewScenario.fromYaml(LONG)
                .policy("waiting", () -> seen -> {
                    Thread.currentThread().interrupt();
                    throw new IllegalStateException("my wait was cut short");
                })
                .build();

        assertThatThrownBy(scenario::run).isInstanceOf(CancellationException.class);
    }

    @Test
    void aStudysWorkersStopWithTheCallerAndNoRunCountsAsFailed() throws InterruptedException {
        Thread caller = Thread.currentThread();
        CompletableFuture<Thread> worker = new CompletableFuture<>();
        ExecutionListener interrupting = new ExecutionListener() {
            @Override
            public void runAdvanced(RunId run, double share) {
                if (worker.complete(Thread.currentThread())) {
                    caller.interrupt();
                }
            }
        };
        RunExecutor executor = new Runner(new ScenarioReader(new MotionKeys())).on(new Workers(1), interrupting);
        Batch batch =
                new Batch(List.of(new RunSpec(new RunId(0, 0, 0), LONG.replace("1e6", "1e9"))), List.of(), List.of());
        List<RunOutcome> ended = new ArrayList<>();

        assertThatThrownBy(() -> executor.execute(batch, ended::add)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        worker.join().join(60_000);
        assertThat(worker.join().isAlive()).isFalse();
        assertThat(ended).isEmpty();
    }
}
