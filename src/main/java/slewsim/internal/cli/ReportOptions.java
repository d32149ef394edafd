package slewsim.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.Report;
import slewsim.internal.report.replay.ReplayRecorder;
import slewsim.internal.report.replay.Window;
import slewsim.internal.results.RunRecording;
import slewsim.internal.scenario.Scenario;

/** The options that say what is drawn once the results are saved. */
final class ReportOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--no-report", order = 62, description = "Write only the data: no page, figures or replay.")
    private boolean skipped;

    private Window window = Window.WHOLE;
    private final List<String> warnings = new ArrayList<>();

    @Option(
            names = "--replay",
            paramLabel = "FROM[:TO]",
            order = 63,
            description = "For run: the seconds that the report's replay keeps. Default: from 0, as many as fit.")
    void setWindow(String text) {
        if (!(command.userObject() instanceof RunCommand)) {
            throw new ParameterException(command.commandLine(), "--replay: only the report of a run has a replay");
        }
        window = Window.parse(text)
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(),
                        "--replay: expected FROM or FROM:TO in seconds, with FROM first, such as 30:90; not "
                                + Spelling.quote(text)));
    }

    /** Whether a report may write a file of this name. */
    static boolean writes(String name) {
        return Report.writes(name);
    }

    /** Adds the replay to what a run records. Asked for by name, it is recorded for a later report too. */
    void prepare(RunRecording recording, Scenario scenario) {
        if (!skipped || command.commandLine().getParseResult().hasMatchedOption("--replay")) {
            recording.record(folder -> new ReplayRecorder(folder, scenario, window));
        }
        if (window.firstFrame(scenario.timing()) >= scenario.timing().frames()) {
            warnings.add("the replay is empty: --replay starts at " + Decimal.exact(window.fromS())
                    + " s, and the run ends at " + Decimal.exact(scenario.durationS()) + " s");
        }
    }

    /** Draws the results that are saved in {@code folder}. */
    void draw(Path folder, Terminal terminal) {
        warnings.forEach(terminal::warn);
        if (!skipped) {
            ReportCommand.draw(folder, terminal);
        }
    }
}
