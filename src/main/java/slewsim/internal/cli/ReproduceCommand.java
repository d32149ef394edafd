package slewsim.internal.cli;

import picocli.CommandLine.Command;

/** {@code slewsim reproduce}. */
@Command(name = "reproduce", hidden = true)
final class ReproduceCommand implements Runnable {
    @Override
    public void run() {
        throw new UnsupportedOperationException("this command is not available");
    }
}
