package slewsim.internal.cli.option;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.replay.ReplayRecorder;
import slewsim.internal.report.replay.ReplayRecorder.Window;
import slewsim.internal.report.replay.SavedReplay;
import slewsim.internal.results.RunRecording;
import slewsim.internal.scenario.Scenario;

/** The option that says which part of a run its report replays. */
public final class ReplayOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private @Nullable Window chosen;

    @Option(
            names = "--replay",
            paramLabel = "FROM[:TO]",
            order = 63,
            description = "The seconds that the report's replay keeps. Default: from 0, as many as fit.")
    void choose(String text) {
        chosen = Window.parse(text)
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(),
                        "--replay: expected FROM or FROM:TO in seconds, with FROM first, such as 30:90; not "
                                + Spelling.quote(text)));
    }

    /** Adds the replay to what a run records. Asked for by name, it is recorded for a later report too. */
    public void prepare(RunRecording recording, Scenario scenario, boolean reported, Terminal terminal) {
        Window window = Objects.requireNonNullElse(chosen, Window.WHOLE);
        if (reported || chosen != null) {
            recording.record(folder -> {
                folder.reserve(Stream.of(SavedReplay.FILE));
                return new ReplayRecorder(folder, scenario, window);
            });
        }
        if (window.firstFrame(scenario.timing()) >= scenario.timing().frames()) {
            terminal.warn("the replay is empty: --replay starts at " + Decimal.exact(window.fromS())
                    + " s, and the run ends at " + Decimal.exact(scenario.durationS()) + " s");
        }
    }
}
