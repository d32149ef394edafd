package slewsim.internal.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.option.ScenarioOptions;
import slewsim.internal.cli.option.TargetFile;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.report.antenna.CoverageMap;
import slewsim.internal.report.antenna.PatternCuts;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.tables.LinkTable;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.LinkSurvey;
import slewsim.internal.sim.Simulation;

/** {@code slewsim link}. */
@Command(name = "link", description = "Print the link budget as CSV, with the antennas at rest.")
public final class LinkCommand implements Runnable {
    /** The longest that a run may last. */
    private static final Range TIME_S = Range.of(0, 1e9);

    @Parameters(paramLabel = "SCENARIO", description = "A scenario file.")
    private Path file;

    @Option(names = "--at", split = ",", paramLabel = "SECONDS", description = "The times, as in 0,2.5,10. Default: 0.")
    private List<Double> timesS = List.of(0.0);

    @Option(names = "--paths", description = "Print a row for each path, which a scenario can replay.")
    private boolean paths;

    @Option(
            names = "--plot",
            paramLabel = "NAME",
            description =
                    "Also draw the antenna pattern's two cuts or, with --paths, a coverage map, as NAME.png and NAME.pdf.")
    private @Nullable Path plot;

    @Option(names = "--force", description = "Replace those files if they exist.")
    private boolean force;

    @Mixin
    private ScenarioOptions scenarios;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        if (timesS.isEmpty() || !timesS.stream().allMatch(TIME_S::contains)) {
            throw Place.option("--at").error("expected times in seconds from the run's start, as in --at 0,2.5,10");
        }
        Scenario scenario = scenarios.readWithoutPolicy(List.of(file), terminal).get(0);
        scenario.warningsWithoutPolicy().forEach(terminal::warn);
        scenario.mapNote().ifPresent(terminal.err()::println);
        Simulation simulation = scenario.simulation();
        terminal.begin("moving users");
        List<LinkSurvey.Row> links = LinkSurvey.of(simulation, timesS);
        if (plot != null) {
            draw(scenario, simulation, links, plot);
        }
        warnOf(links);
        if (paths) {
            LinkTable.writePaths(links, terminal.out());
        } else {
            LinkTable.write(links, terminal.out());
        }
    }

    private void draw(Scenario scenario, Simulation simulation, List<LinkSurvey.Row> links, Path named) {
        if (Files.isDirectory(named)) {
            throw Place.option("--plot " + named).error("this is a folder; expected a name, as in --plot cuts");
        }
        String name = named.getFileName().toString().replaceFirst("(?i)(?<=.)\\.(png|pdf)$", "");
        List<Figure> figures = new ArrayList<>();
        if (paths || !scenario.map().isEmpty()) {
            List<LinkSurvey.Row> first = links.stream()
                    .filter(link -> link.timeS() == links.get(0).timeS())
                    .toList();
            figures.add(CoverageMap.of(scenario, simulation, first, terminal.begin("mapping")::reach));
        }
        if (!paths) {
            figures.addAll(PatternCuts.ofEach(scenario.stations()));
        }
        Map<Path, Figure> byStem = new LinkedHashMap<>();
        figures.forEach(figure ->
                byStem.put(named.resolveSibling(name + (byStem.isEmpty() ? "" : "-" + (byStem.size() + 1))), figure));
        for (Path stem : byStem.keySet()) {
            for (Path target : List.of(Path.of(stem + ".png"), Path.of(stem + ".pdf"))) {
                TargetFile.check(Place.option("--plot " + target), target, scenario.files(), force);
            }
        }
        byStem.forEach((stem, figure) -> {
            figure.save(stem.resolveSibling(""), stem.getFileName().toString());
            terminal.err().println("Wrote " + stem + ".png and " + stem + ".pdf");
        });
    }

    private void warnOf(List<LinkSurvey.Row> links) {
        if (links.isEmpty()) {
            terminal.warn("no user is present then; --at gives other times");
        }
        long inside = links.stream()
                .filter(link -> !link.state().penetration().ignored().isEmpty())
                .count();
        if (inside > 0) {
            terminal.warn("in " + inside + " of " + Words.count(links.size(), "link")
                    + ", the user is inside a building, and pays its indoor loss");
        }
        long raised = links.stream().filter(link -> link.state().raised()).count();
        if (raised > 0) {
            terminal.warn("in " + raised + " of " + Words.count(links.size(), "row") + ", the user is nearer or lower"
                    + " than the propagation model allows, and has the loss of the model's least distance or height");
        }
    }
}
