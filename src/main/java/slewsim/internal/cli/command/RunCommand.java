package slewsim.internal.cli.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.option.OutputOptions;
import slewsim.internal.cli.option.ScenarioOptions;
import slewsim.internal.cli.print.Progress;
import slewsim.internal.cli.print.RunSummary;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.cli.source.DesmoLoader;
import slewsim.internal.cli.source.ScenarioFiles;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Yaml;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.report.replay.ReplayRecorder;
import slewsim.internal.report.replay.ReplayRecorder.Window;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.Timeline;
import slewsim.internal.scenario.DeviceKind;
import slewsim.internal.scenario.RunMemory;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.BuildingKeys;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.scenario.motion.TraceScenario;
import slewsim.internal.sim.event.EventQueue.Engine;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.internal.study.design.StudyReader;

/** {@code slewsim run}. */
@Command(name = "run", description = "Run one simulation and save its results.")
public final class RunCommand implements Runnable {
    private enum EngineName {
        SSJ,
        DESMOJ
    }

    @Parameters(paramLabel = "SCENARIO", arity = "0..1", description = "A scenario file. Default: the paper's setting.")
    private @Nullable Path file;

    @Option(names = "--trace", paramLabel = "FILE", description = "Replay a trace in place of the scenario's users.")
    private @Nullable Path trace;

    @Option(
            names = "--buildings",
            paramLabel = "FILE",
            description = "Trace rays among the buildings of an OpenStreetMap, GeoJSON or SUMO file.")
    private @Nullable Path buildings;

    @Option(
            names = "--policy",
            paramLabel = "NAME|FILE.java",
            description =
                    "The policy, in place of the scenario's: a name, a label in its study, or a Java file to compile.")
    private @Nullable String policy;

    @Option(
            names = "--like",
            paramLabel = "SCENARIO",
            description = "Put the trace in a scenario such as street-mmwave, and move its station to the trace.")
    private @Nullable Path like;

    @Option(names = "--events", description = "Also write events.txt, a timeline of every event.")
    private boolean events;

    @Option(names = "--detail", description = "Also write slots.csv, moves.csv and, with tasks, tasks.csv.")
    private boolean detail;

    @Option(names = "--tasks", description = "Also write tasks.csv, a row for each task.")
    private boolean tasks;

    @Mixin
    private ScenarioOptions options;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--replay",
            paramLabel = "FROM[:TO]",
            description = "The seconds that the report's replay keeps. Default: from 0, as many as fit.")
    private @Nullable String replay;

    @Option(
            names = "--engine",
            paramLabel = "ssj|desmoj",
            description = "The event engine; both give the same results. desmoj needs DESMOJ_JAR. Default: ssj.")
    private EngineName engineName = EngineName.SSJ;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Window window = replay == null ? Window.WHOLE : window(replay);
        Scenario scenario = scenario(new MotionKeys(terminal.begin("reading")::reach));
        scenario.mapNote().ifPresent(terminal.err()::println);
        scenario.warnings().forEach(terminal::warn);
        new RunMemory(scenario).requireRoom(Heap.available());
        if (scenario.isTrained()) {
            scenario.surveys().take(scenario, terminal.begin("site survey", 1)::reach);
        }
        Engine engine = switch (engineName) {
            case SSJ -> new SsjEngine();
            case DESMOJ -> DesmoLoader.engine(Objects.requireNonNullElse(System.getenv(DesmoLoader.VARIABLE), ""));
        };
        Path source = trace != null ? trace : file;
        String stem = (source == null ? "default" : OutputOptions.stem(source)) + "-"
                + scenario.policy().provider().name();
        Path path;
        Summary summary;
        List<Path> inputs = Stream.concat(Stream.ofNullable(scenarioFile()), scenario.files().stream())
                .toList();
        try (ResultFolder folder = output.claim(stem, inputs, terminal)) {
            path = folder.path();
            summary = simulate(scenario, engine, folder, window);
        }
        terminal.info("results saved");
        if (output.reports()) {
            ReportCommand.draw(path, terminal);
        }
        summary.warnings().forEach(terminal::warn);
        RunSummary.print(terminal.out(), scenario, summary, path, output.reports());
    }

    private Summary simulate(Scenario scenario, Engine engine, ResultFolder folder, Window window) {
        terminal.info("running " + scenario.timing().frames() + " frames into " + folder.path());
        RunRecording recording = new RunRecording(scenario, folder);
        if (events) {
            recording.record(Timeline::new);
        }
        recording.record(detail, tasks);
        // Asked for by name, a replay is recorded for a later report too.
        if (output.reports() || replay != null) {
            recording.record(into -> new ReplayRecorder(into, scenario, window));
        }
        if (window.firstFrame(scenario.timing()) >= scenario.timing().frames()) {
            terminal.warn("the replay is empty: --replay starts at " + Decimal.exact(window.fromS())
                    + " s, and the run ends at " + Decimal.exact(scenario.durationS()) + " s");
        }
        return recording
                .tell(follower(terminal.begin("frames", scenario.timing().frames())))
                .run(engine);
    }

    private Scenario scenario(MotionKeys motionKeys) {
        Path source = scenarioFile();
        terminal.info("reading " + (source == null ? "the default scenario" : source));
        Optional<Node> given = Optional.ofNullable(policy).map(RunCommand::parsePolicy);
        Plugins code = options.load(given.stream().toList());
        ScenarioReader reader = new ScenarioReader(motionKeys, code.catalog());
        Node written = source == null ? Node.Mapping.EMPTY : ScenarioFiles.read(source, terminal);
        Optional<Node> chosen = given.map(one -> StudyReader.listedAs(written, code.named(one)));
        Node placed = buildings == null ? written : BuildingKeys.tracing(written, buildings);
        Node document = chosen.map(one -> reader.withPolicy(placed, ScenarioReader.withoutChanges(one)))
                .orElse(placed);
        List<Setting> settings = ScenarioOptions.selectingForRun(
                code,
                document,
                settingsEndingWith(chosen.map(ScenarioReader::changesOf).orElse(List.of())));
        if (trace == null) {
            return reader.read(ScenarioReader.withSettings(document, settings));
        }
        TraceScenario replay = new TraceScenario(trace, settings, motionKeys);
        TraceScenario.Prepared prepared = like == null || source == null
                ? replay.in(document)
                : replay.at(reader.readWithoutPolicy(written).site(), document);
        boolean bare = source == null && like == null;
        Scenario scenario = reader.read(prepared.scenario(), bare ? DeviceKind.PHONE : DeviceKind.PAPER);
        prepared.notes().forEach(note -> terminal.err().println(note));
        if (bare) {
            String link = buildings != null
                    ? "at 2.4 GHz; for horns at 28 GHz, add --like street-mmwave"
                    : "on the paper's link; for a real link, add --like street-mmwave, macro-cell or drone-corridor";
            terminal.err().println("hint: this uses phones " + link);
        }
        return scenario;
    }

    private static Window window(String text) {
        return Window.parse(text)
                .orElseThrow(() -> Place.option("--replay")
                        .error("expected FROM or FROM:TO in seconds, with FROM first, such as 30:90; not "
                                + Spelling.quote(text)));
    }

    private static Node parsePolicy(String given) {
        Place place = Place.option("--policy " + given);
        return Plugins.isSource(given) ? new Node.Scalar(given, true, place) : Yaml.parseValue(given, place);
    }

    /** As in a study, a policy's {@code set} is applied after all other settings. */
    private List<Setting> settingsEndingWith(List<Setting> policyChanges) {
        List<Setting> given = options.given();
        given.stream()
                .map(Setting::key)
                .filter(key -> policyChanges.stream().anyMatch(change -> change.replaces(key)))
                .forEach(key -> terminal.warn("--set " + key + " has no effect, since the policy sets its own"));
        return Stream.concat(given.stream(), policyChanges.stream()).toList();
    }

    private @Nullable Path scenarioFile() {
        if (like == null) {
            return file;
        }
        Place option = Place.option("--like " + like);
        if (trace == null) {
            throw option.error("this needs --trace FILE; to run that scenario itself, write: slewsim run " + like);
        }
        if (file != null) {
            throw option.error("give this or the scenario " + file + ", not both");
        }
        // The paper names no place, so its setting is the defaults with the station over the trace.
        return like.toString().equals("paper") && !Files.isRegularFile(like) ? null : like;
    }

    private Listener follower(Progress progress) {
        return Listener.ofFrames(frame -> {
            progress.step();
            terminal.debug(() -> "frame " + frame.frame() + ": " + frame.users().size() + " users, " + frame.mode()
                    + ", " + Words.quantity(frame.rateBps(), "bit/s"));
        });
    }
}
