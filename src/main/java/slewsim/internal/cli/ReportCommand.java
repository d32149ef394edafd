package slewsim.internal.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import slewsim.internal.report.Report;
import slewsim.internal.report.page.Page;

/** {@code slewsim report}. */
@Command(name = "report", description = "Draw the page and the figures again, from saved results.")
final class ReportCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The folder that run or compare wrote.")
    private Path folder;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        terminal.info("drawing {}", folder);
        List<String> figures = Report.draw(folder, terminal::warn);
        terminal.out().println("page     " + folder.resolve(Page.FILE));
        if (!figures.isEmpty()) {
            terminal.out().println("figures  " + String.join(", ", figures) + " (PNG and PDF)");
        }
    }
}
