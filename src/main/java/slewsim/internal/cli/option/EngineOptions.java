package slewsim.internal.cli.option;

import java.util.Objects;
import picocli.CommandLine.Option;
import slewsim.internal.cli.source.DesmoLoader;
import slewsim.internal.sim.event.Engine;
import slewsim.internal.sim.ssj.SsjEngine;

/** The option that picks the event engine. */
public final class EngineOptions {
    private enum Kind {
        SSJ,
        DESMOJ
    }

    @Option(
            names = "--engine",
            paramLabel = "ssj|desmoj",
            order = 70,
            description = "The event engine; both give the same results. desmoj needs DESMOJ_JAR. Default: ssj.")
    private Kind kind = Kind.SSJ;

    public Engine create() {
        return switch (kind) {
            case SSJ -> new SsjEngine();
            case DESMOJ -> DesmoLoader.engine(Objects.requireNonNullElse(System.getenv(DesmoLoader.VARIABLE), ""));
        };
    }
}
