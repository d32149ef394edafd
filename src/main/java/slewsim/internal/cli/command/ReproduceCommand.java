package slewsim.internal.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import slewsim.internal.cli.option.OutputOptions;
import slewsim.internal.cli.option.SettingOptions;
import slewsim.internal.cli.option.ThreadOptions;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Spelling;
import slewsim.internal.report.PaperFigures;
import slewsim.internal.report.Report;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.GuardedFolder;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.Estimate;
import slewsim.internal.study.paper.Drops.Scheme;
import slewsim.internal.study.paper.Experiment;
import slewsim.internal.study.paper.Findings;
import slewsim.internal.study.paper.Reproduction;
import slewsim.internal.study.run.Workers;

/** {@code slewsim reproduce}. */
@Command(name = "reproduce", description = "Redo the paper's three result figures, with intervals and their data.")
public final class ReproduceCommand implements Runnable {
    private static final int MAX_DROPS = 100_000;

    /** Within how many steps the paper says that its algorithm converges. */
    private static final int CLAIMED_STEPS = 10;

    private static final double MEGA = 1e6;

    @Option(
            names = "--drops",
            paramLabel = "N",
            description = "How many random placements of the users each mean rests on. Default: ${DEFAULT-VALUE}.")
    private String drops = "500";

    @Mixin
    private SettingOptions overrides;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ThreadOptions threads;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Reproduction reproduction =
                new Reproduction(overrides.settings(), ThreadOptions.count("--drops", drops, 2, MAX_DROPS));
        Workers workers = threads.workers();
        reproduction.base().warnings().forEach(terminal::warn);
        Path path;
        Findings findings;
        try (ResultFolder folder = output.claim("paper", List.of(), terminal)) {
            path = folder.path();
            folder.reserve(Findings.files());
            terminal.info("solving " + reproduction.size() + " drops into " + path);
            findings = reproduction.solve(workers, terminal.begin("drops", reproduction.size())::step);
            findings.save(folder, reproduction.base());
        }
        terminal.info("results saved");
        print(findings, terminal.out());
        if (output.reports()) {
            draw(findings, path);
        }
        terminal.out().println("results: " + path);
    }

    private void draw(Findings findings, Path folder) {
        try (GuardedFolder drawings = new GuardedFolder(folder, terminal::warn)) {
            Report.save(() -> PaperFigures.of(findings), drawings.drafts(), terminal::warn);
            drawings.publishDrawings();
        }
    }

    private static void print(Findings findings, PrintWriter out) {
        out.println("Mbit/s, with 95% intervals over " + Words.count(findings.drops(), "drop"));
        for (Experiment experiment : Experiment.values()) {
            out.println();
            print(out, experiment.column(), Spelling::of, "SRA/FA");
            for (Findings.Row row : findings.of(experiment)) {
                Estimate gain = row.drops().gain(Scheme.STATIC_PAPER).relative();
                print(
                        out,
                        Integer.toString(row.value()),
                        scheme -> megabits(row.drops().rateBps(scheme)),
                        String.format(Locale.ROOT, "%.3f +/- %.3f", 1 + gain.mean(), gain.halfWidth()));
            }
        }
        out.println();
        out.println("Algorithm 1 stops within " + CLAIMED_STEPS + " steps in "
                + findings.of(Experiment.DIRECTIVITY).stream()
                        .map(row ->
                                Words.percent(row.drops().settledShare(CLAIMED_STEPS)) + " (p = " + row.value() + ")")
                        .collect(Collectors.joining(", "))
                + " of the drops");
    }

    private static void print(PrintWriter out, String first, Function<Scheme, String> cell, String last) {
        out.printf(Locale.ROOT, "%-16s", first);
        Arrays.stream(Scheme.values()).forEach(scheme -> out.printf(Locale.ROOT, "%-15s ", cell.apply(scheme)));
        out.println(last);
    }

    private static String megabits(Estimate rateBps) {
        return String.format(Locale.ROOT, "%.1f +/- %.1f", rateBps.mean() / MEGA, rateBps.halfWidth() / MEGA);
    }
}
