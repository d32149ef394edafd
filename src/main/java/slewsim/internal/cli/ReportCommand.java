package slewsim.internal.cli;

import picocli.CommandLine.Command;

/** {@code slewsim report}. */
@Command(name = "report", hidden = true)
final class ReportCommand implements Runnable {
    @Override
    public void run() {
        throw new UnsupportedOperationException("this command is not available");
    }
}
