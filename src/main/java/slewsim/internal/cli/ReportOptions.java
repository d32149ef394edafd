package slewsim.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import slewsim.internal.report.RatePlot;
import slewsim.internal.results.RunRecording;
import slewsim.internal.scenario.Scenario;

/** The options that say what is drawn once the results are saved. */
final class ReportOptions {
    @Option(names = "--no-report", order = 62, description = "Write only the data: no plots.")
    private boolean skipped;

    /** Whether a report may write a file of this name. */
    static boolean writes(String name) {
        return name.equals(RatePlot.FILE);
    }

    /** Adds to a run whatever the report needs recorded. */
    void prepare(RunRecording recording, Scenario scenario) {}

    /** Draws the results that are saved in {@code folder}. */
    void draw(Path folder, Terminal terminal) {
        if (!skipped) {
            terminal.info("drawing the results");
            RatePlot.draw(folder);
        }
    }
}
