package slewsim.internal.cli;

import picocli.CommandLine.Command;

/** {@code slewsim policies}. */
@Command(name = "policies", hidden = true)
final class PoliciesCommand implements Runnable {
    @Override
    public void run() {
        throw new UnsupportedOperationException("this command is not available");
    }
}
