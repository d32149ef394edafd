package slewsim.internal.cli.command;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.option.TargetFile;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.cli.source.Movement;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.results.store.Disk;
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
        if (!timesS.stream().allMatch(timeS -> Math.abs(timeS) <= 1e11)) {
            throw Place.option("--at").error("expected times in seconds, as in --at 0,2.5,10");
        }
        if (out != null) {
            TargetFile.check(Place.option("--out " + out), out, List.of(file), force);
        }
        List<Setting> settings =
                assignments.stream().map(text -> Setting.parse("--set", text)).toList();
        terminal.info("reading " + file);
        Movement movement = Movement.read(file, settings, terminal.begin("reading")::reach);
        movement.warnings().forEach(terminal::warn);
        if (out != null) {
            write(movement, out);
        }
        if (timesS.isEmpty()) {
            movement.facts()
                    .apply(terminal.begin("surveying")::reach)
                    .forEach((label, text) -> terminal.out().printf(Locale.ROOT, "%-9s %s%n", label, text));
        } else {
            StringWriter table = new StringWriter();
            CanonicalCsv.writePositions(movement.movers(), timesS, table, terminal.begin("moving users")::reach);
            terminal.out().print(table);
        }
        return ExitCode.OK;
    }

    private void write(Movement movement, Path target) {
        Disk.replace(target, draft -> {
            try (Writer writer = Files.newBufferedWriter(draft)) {
                movement.export().to(writer, terminal.begin("writing")::reach);
            }
        });
        terminal.err().println("Wrote " + target);
    }
}
