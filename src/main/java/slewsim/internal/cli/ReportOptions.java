package slewsim.internal.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The option that says whether saved results are drawn. */
final class ReportOptions {
    @Option(names = "--no-report", order = 62, description = "Write only the data: no page, figures or replay.")
    private boolean skipped;

    boolean wanted() {
        return !skipped;
    }

    /** Draws the results that are saved in {@code folder}. */
    void draw(Path folder, Terminal terminal) {
        if (wanted()) {
            ReportCommand.draw(folder, terminal);
        }
    }
}
