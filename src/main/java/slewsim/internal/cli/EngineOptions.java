package slewsim.internal.cli;

import picocli.CommandLine.Option;
import slewsim.internal.sim.Engine;
import slewsim.internal.sim.ssj.SsjEngine;

/** The option that picks the event engine. */
final class EngineOptions {
    private enum Kind {
        SSJ
    }

    @Option(names = "--engine", paramLabel = "ssj", order = 70, description = "The event engine. Default: ssj.")
    private Kind kind = Kind.SSJ;

    Engine create() {
        return switch (kind) {
            case SSJ -> new SsjEngine();
        };
    }
}
