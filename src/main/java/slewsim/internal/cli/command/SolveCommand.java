package slewsim.internal.cli.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.option.ScenarioOptions;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.Solution;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.scenario.Scenario;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.model.Share;
import slewsim.policy.Search;

/** {@code slewsim solve}. */
@Command(
        name = "solve",
        description = "Solve the paper's problem at time 0, without motors: fixed, static and dynamic.")
public final class SolveCommand implements Runnable {
    @Parameters(paramLabel = "SCENARIO", arity = "1..*", description = "Scenario files.")
    private List<String> files;

    @Option(
            names = "--search",
            paramLabel = "best|paper",
            description = "How the static pointing is found. Default: best.")
    private Search search = Search.BEST;

    @Option(names = "--json", description = "Print one JSON line for each file and scheme.")
    private boolean json;

    @Mixin
    private ScenarioOptions sources;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        List<Scenario> scenarios =
                sources.readWithoutPolicy(files.stream().map(Path::of).toList(), terminal);
        for (int i = 0; i < files.size(); i++) {
            String file = files.get(i);
            Scenario scenario = scenarios.get(i);
            if (scenario.stations().size() > 1) {
                throw Place.of(Path.of(file))
                        .error(
                                "solve takes one station, as the paper's problem has no interference; use run for several");
            }
            scenario.warningsWithoutPolicy().forEach(terminal::warn);
            terminal.begin("observing");
            FrameObservation opening = scenario.simulation().opening();
            if (opening.users().isEmpty()) {
                terminal.warn(file + ": no user is present at time 0");
            }
            double noiseW = scenario.hardware().radio().noiseW();
            opening.observedUsers().stream()
                    .max(Comparator.comparingDouble(user -> user.link().aimedSnrPerWatt()))
                    .flatMap(user -> Words.excessPower(user.id(), user.link().aimedSnrPerWatt() * noiseW))
                    .ifPresent(warning -> terminal.warn(file + ": " + warning));
            terminal.info("solving " + file + " for " + opening.users().size() + " users and "
                    + opening.motors().size() + " antennas");
            terminal.begin("solving");
            List<Solution> solutions = Solution.of(opening, search);
            if (json) {
                solutions.forEach(solution -> terminal.out().print(solution.toJson(file) + "\n"));
            } else {
                print(file, solutions);
            }
            terminal.out().flush();
        }
    }

    private void print(String file, List<Solution> solutions) {
        PrintWriter out = terminal.out();
        out.println(file);
        for (Solution solution : solutions) {
            Allocation allocation = solution.allocation();
            out.printf(
                    Locale.ROOT,
                    "  %-8s %s, weighted%s%n",
                    Spelling.of(solution.scheme()),
                    Words.quantity(allocation.weightedBits(), "bit"),
                    allocation.feasible() ? "" : "; infeasible: not every min_bits can be met");
            for (int m = 0; m < solution.users().size(); m++) {
                Share share = allocation.shares().get(m);
                out.printf(
                        Locale.ROOT,
                        "    %-10s slot %-10s power %-10s cpu %-11s %s%n",
                        solution.users().get(m),
                        Words.quantity(share.slotS(), "s"),
                        Words.quantity(share.powerW(), "W"),
                        Words.quantity(share.cpuHz(), "Hz"),
                        Words.quantity(share.bits(), "bit"));
            }
            for (Schedule.Group group : solution.groups()) {
                out.printf(
                        Locale.ROOT,
                        "    group      slot %-10s %s%n",
                        Words.quantity(group.lengthS(), "s"),
                        group.members().stream()
                                .map(member -> solution.users().get(member.user()))
                                .collect(Collectors.joining(", ")));
            }
        }
    }
}
