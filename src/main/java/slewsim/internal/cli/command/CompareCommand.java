package slewsim.internal.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.option.ClusterOptions;
import slewsim.internal.cli.option.OutputOptions;
import slewsim.internal.cli.option.ScenarioOptions;
import slewsim.internal.cli.option.StudyOptions;
import slewsim.internal.cli.option.ThreadOptions;
import slewsim.internal.cli.print.ComparisonSummary;
import slewsim.internal.cli.print.Progress;
import slewsim.internal.cli.print.StudyMonitor;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.cli.source.ScenarioFiles;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.limit.Heap;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.report.page.Page;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.study.Comparison;
import slewsim.internal.study.StudyFolder;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.design.StudyReader;
import slewsim.internal.study.run.RunExecutor;
import slewsim.internal.study.run.RunOutcome;
import slewsim.internal.study.run.Runner;

/** {@code slewsim compare}. */
@Command(
        name = "compare",
        aliases = "sweep",
        description = "Run policies on every combination of varied keys, and say which wins. The same command resumes.")
public final class CompareCommand implements Callable<Integer> {
    private static final int FAILURES_SHOWN = 5;
    private static final Pattern SHELL_SAFE = Pattern.compile("[\\w./=+-]+");

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file. The options override its study section.")
    private Path file;

    @Mixin
    private StudyOptions design;

    @Mixin
    private ScenarioOptions scenario;

    @Mixin
    private OutputOptions output;

    @Mixin
    private ThreadOptions threads;

    @Mixin
    private ClusterOptions cluster;

    @Mixin
    private Terminal terminal;

    @Override
    public Integer call() {
        terminal.info("reading " + file);
        Progress reading = terminal.begin("reading");
        Plugins code = scenario.load(design.policies());
        ScenarioReader reader = new ScenarioReader(new MotionKeys(reading::reach), code.catalog());
        Node document = ScenarioFiles.read(file, terminal);
        List<Setting> given = Stream.concat(scenario.given().stream(), design.settings(code).stream())
                .toList();
        StudyReader studies = new StudyReader(reader, reading::reach);
        Study written = studies.read(document, ScenarioOptions.selecting(code, document, given));
        StudyFolder folder = output.folderFor(file, written, code.files(), studies, terminal);
        Study study = folder.study();
        study.warnings().forEach(terminal::warn);

        StudyMonitor monitor = new StudyMonitor(study, folder.path(), terminal);
        RunExecutor executor = cluster.executor(code, output.named(), monitor, terminal)
                .orElseGet(() -> new Runner(reader)
                        .on(study.memory().fitting(threads.workers(), Heap.available(), terminal::warn), monitor));
        StudyFolder.Finished finished = folder.run(output.forces(), List.of(file), executor, monitor);
        terminal.info("results saved");

        terminal.begin("summing up");
        reportFailures(study, code, finished.comparison().failures(), folder.path());
        int status = conclude(finished.comparison(), folder.path(), finished.drawingsOutdated());
        study.hints().forEach(hint -> terminal.err().println("hint: " + hint));
        return status;
    }

    /** Prints and draws the results, and returns the exit status. */
    private int conclude(Comparison comparison, Path folder, boolean drawingsOutdated) {
        comparison.warnings().forEach(terminal::warn);
        new ComparisonSummary(comparison, terminal.out()).print(folder);
        terminal.out().flush();
        if (output.reports() && comparison.failures().size() < comparison.runs().size()) {
            ReportCommand.draw(folder, terminal);
            terminal.out().println("report:  " + folder.resolve(Page.FILE));
        } else if (drawingsOutdated) {
            terminal.warn("the page and figures still show the earlier results; draw them again with: slewsim report "
                    + quoted(folder.toString()));
        }
        return comparison.failures().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void reportFailures(Study study, Plugins code, List<RunOutcome> failures, Path folder) {
        PrintWriter err = terminal.err();
        failures.stream()
                .limit(FAILURES_SHOWN)
                .forEach(run -> err.println("failed: " + study.design().describe(run.id()) + ", seed "
                        + study.cell(run.id()).seed() + ", replication "
                        + run.id().replication() + ": " + run.failure()));
        if (failures.size() > FAILURES_SHOWN) {
            err.println("failed: " + (failures.size() - FAILURES_SHOWN) + " more; failures.csv lists them all");
        }
        if (!failures.isEmpty()) {
            List<String> words = new ArrayList<>(List.of(
                    "slewsim", "run", folder.resolve(ResultFolder.SCENARIO).toString()));
            words.addAll(study.arguments(failures.get(0).id(), code::asArgument));
            words.addAll(ScenarioOptions.arguments(
                    code, study.cell(failures.get(0).id()).resolved()));
            code.jars().forEach(jar -> words.addAll(List.of("--plugins", jar.toString())));
            err.println("To repeat the first: "
                    + words.stream().map(CompareCommand::quoted).collect(Collectors.joining(" ")));
        }
    }

    private static String quoted(String word) {
        return SHELL_SAFE.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
