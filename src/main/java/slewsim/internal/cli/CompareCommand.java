package slewsim.internal.cli;

import picocli.CommandLine.Command;

/** {@code slewsim compare}. */
@Command(name = "compare", hidden = true)
final class CompareCommand implements Runnable {
    @Override
    public void run() {
        throw new UnsupportedOperationException("this command is not available");
    }
}
