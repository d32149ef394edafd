package slewsim.internal.cli.source;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.limit.ComputedList;
import slewsim.internal.limit.Heap;
import slewsim.internal.mobility.Metered;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.trace.CanonicalCsv;
import slewsim.internal.trace.MotionStatistics;
import slewsim.internal.trace.Replay;
import slewsim.internal.trace.Selection;
import slewsim.internal.trace.Trace;
import slewsim.internal.trace.option.TraceOptions;

/**
 * The motion that {@code slewsim trace} was asked about.
 *
 * @param movers on the file's own clock
 * @param facts sums the motion up in labelled lines, and meanwhile tells what share of that work is done
 */
public record Movement(
        Function<DoubleConsumer, Map<String, String>> facts, List<Mover> movers, List<String> warnings, Export export) {
    private static final int LISTED_IDS = 6;

    /** Writes the motion as canonical CSV. */
    public interface Export {
        void to(Writer out, DoubleConsumer progress) throws IOException;
    }

    /** Reads a scenario, known by its file's ending, or else a trace. */
    public static Movement read(Path file, List<Setting> settings, DoubleConsumer progress) {
        return file.toString().matches("(?is).*\\.(yaml|yml|json)")
                ? ofScenario(file, settings, progress)
                : ofTrace(file, settings, progress);
    }

    /** The users' motion to the end of the last frame. The policy and the link have no part in it, and may not be loaded. */
    private static Movement ofScenario(Path file, List<Setting> settings, DoubleConsumer reading) {
        Node document = ScenarioReader.withSettings(ScenarioFiles.read(file), settings)
                .unset("array.pattern")
                .unset("radio.propagation");
        Scenario scenario = new ScenarioReader(new MotionKeys(reading)).readWithoutPolicy(document);
        double endS = scenario.timing().endS();
        List<Mover> whole = scenario.movers(scenario.replication());
        List<Mover> movers = ComputedList.mapped(
                whole, mover -> new Mover(mover.id(), mover.route().during(0, endS)));
        if (movers.stream()
                .noneMatch(mover -> mover.route().lasting().iterator().hasNext())) {
            throw Place.of(file).error("no user is present during the run");
        }
        return new Movement(
                progress -> describe(
                        Map.of("format", "scenario"),
                        movers,
                        0,
                        endS,
                        new MotionStatistics(Metered.movers(movers, 0, endS, progress))),
                movers,
                scenario.warningsWithoutPolicy(),
                (out, progress) -> CanonicalCsv.write(whole, 0, endS, out, progress));
    }

    /** A trace's options may be spelled as on {@code run}, with "trace." before them. */
    private static Movement ofTrace(Path file, List<Setting> settings, DoubleConsumer reading) {
        Node given = Node.Mapping.empty(Place.of(file));
        for (Setting setting : settings) {
            given = given.set(setting.key().replaceFirst("^trace\\.", ""), setting.value());
        }
        Section keys = Section.of(given);
        TraceOptions options = TraceOptions.read(keys);
        Replay replay = Replay.read(keys);
        keys.finish();
        Trace trace = Trace.read(file, options, Heap.available(), reading);
        Selection part = replay.select(trace, Vector3D.ZERO);
        MotionStatistics survey = new MotionStatistics(part.spanned());

        Map<String, String> ofFile =
                new LinkedHashMap<>(Map.of("format", trace.format().toString()));
        ofFile.putAll(trace.facts());
        Map<String, String> facts = describe(ofFile, part.movers(), part.startS(), part.endS(), survey);
        Export export = (out, progress) -> CanonicalCsv.write(part.movers(), part.startS(), part.endS(), out, progress);
        if (part.speedup() != 1) {
            facts.put("replay", Decimal.exact(part.speedup()) + " times as fast, in " + tidy(part.spanS()) + " s");
            export = (out, progress) -> CanonicalCsv.write(part.replayed(), 0, part.spanS(), out, progress);
        }
        return new Movement(progress -> facts, part.movers(), survey.warnings(trace), export);
    }

    private static Map<String, String> describe(
            Map<String, String> ofFile, List<Mover> movers, double startS, double endS, MotionStatistics survey) {
        String ids = movers.stream().limit(LISTED_IDS).map(Mover::id).collect(Collectors.joining(", "));
        String crowd = endS > startS
                ? "; " + Decimal.rounded(survey.presentS() / (endS - startS), 3) + " present on average"
                : "";
        Map<String, String> facts = new LinkedHashMap<>(ofFile);
        facts.put("users", movers.size() + " (" + ids + (movers.size() > LISTED_IDS ? ", ...)" : ")") + crowd);
        facts.put(
                "span",
                tidy(startS) + " to " + tidy(endS) + " s" + (startS == 0 ? "" : " (" + tidy(endS - startS) + " s)"));
        facts.put(
                "extent",
                IntStream.range(0, 3)
                        .mapToObj(axis ->
                                "xyz".charAt(axis) + " " + tidy(survey.leastM().toArray()[axis]) + " to "
                                        + tidy(survey.mostM().toArray()[axis]) + " m")
                        .collect(Collectors.joining(", ")));
        facts.put(
                "speed",
                "mean " + Decimal.rounded(survey.meanSpeedMS(), 3) + " m/s, top "
                        + Decimal.rounded(survey.topSpeedMS(), 3) + " m/s");
        return facts;
    }

    /** To a millimetre or a millisecond. */
    private static String tidy(double value) {
        return Decimal.exact(Decimal.toPlaces(value, 3));
    }
}
