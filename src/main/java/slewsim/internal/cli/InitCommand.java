package slewsim.internal.cli;

import picocli.CommandLine.Command;

/** {@code slewsim init}. */
@Command(name = "init", hidden = true)
final class InitCommand implements Runnable {
    @Override
    public void run() {
        throw new UnsupportedOperationException("this command is not available");
    }
}
