package slewsim.internal.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.cli.source.Movement;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.trace.CanonicalCsv;

/** {@code slewsim trace}: describes, samples or converts a trace. */
@Command(
        name = "trace",
        description = "Say what a mobility trace holds, or write it as CSV.",
        footer = {"", "Formats: CSV, ns-2, SUMO FCD, BonnMotion, The ONE, GPX and ETH/UCY, plain or gzipped."})
public final class TraceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A trace, or a scenario (.yaml, .yml, .json) for its users' motion.")
    private Path file;

    @Option(
            names = "--at",
            split = ",",
            paramLabel = "SECONDS",
            description = "Print where the users are at these times, on the file's own clock.")
    private List<Double> timesS = List.of();

    @Option(names = "--out", paramLabel = "CSV", description = "Write the motion to this file, as canonical CSV.")
    private @Nullable Path out;

    @Option(names = "--force", description = "Replace that file if it exists.")
    private boolean force;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set a trace option, such as frame_rate=15; for a scenario, one of its keys. Repeatable.")
    private List<String> assignments = List.of();

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() throws IOException {
        if (!timesS.stream().allMatch(timeS -> FastMath.abs(timeS) <= 1e11)) {
            throw Place.option("--at").error("expected times in seconds, as in --at 0,2.5,10");
        }
        if (out != null) {
            refuseToOverwrite(out);
        }
        List<Setting> settings =
                assignments.stream().map(text -> Setting.parse("--set", text)).toList();
        terminal.info("Reading {}", file);
        Movement movement = Movement.read(file, settings);
        movement.warnings().forEach(terminal::warn);
        if (out != null) {
            write(movement, out);
        }
        if (timesS.isEmpty()) {
            movement.facts().forEach((label, text) -> terminal.out().printf(Locale.ROOT, "%-9s %s%n", label, text));
        } else {
            CanonicalCsv.writePositions(movement.movers(), timesS, terminal.out());
        }
        return ExitCode.OK;
    }

    private void refuseToOverwrite(Path target) throws IOException {
        Place place = Place.option("--out " + target);
        if (!Files.isDirectory(target.toAbsolutePath().resolveSibling(""))) {
            throw place.error("its folder does not exist");
        }
        if (!Files.exists(target)) {
            return;
        }
        if (!Files.isRegularFile(target) || (Files.exists(file) && Files.isSameFile(file, target))) {
            throw place.error("expected the name of a file other than the one being read");
        }
        if (!force) {
            throw place.error("the file exists; add --force to replace it");
        }
    }

    /** Writes beside the target and then renames, so that a failure leaves neither half a file nor a damaged old one. */
    private void write(Movement movement, Path target) throws IOException {
        Path partial = target.resolveSibling(
                target.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
        try {
            try (Writer writer = Files.newBufferedWriter(partial)) {
                movement.export().to(writer);
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
        terminal.err().println("Wrote " + target);
    }
}
