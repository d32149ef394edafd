package slewsim.internal.cli.option;

import java.nio.file.Path;
import picocli.CommandLine.Option;
import slewsim.internal.cli.command.ReportCommand;
import slewsim.internal.cli.print.Terminal;

/** The option that says whether saved results are drawn. */
public final class ReportOptions {
    @Option(names = "--no-report", order = 62, description = "Write only the data: no page, figures or replay.")
    private boolean skipped;

    public boolean wanted() {
        return !skipped;
    }

    /** Draws the results that are saved in {@code folder}. */
    public void draw(Path folder, Terminal terminal) {
        if (wanted()) {
            ReportCommand.draw(folder, terminal);
        }
    }
}
