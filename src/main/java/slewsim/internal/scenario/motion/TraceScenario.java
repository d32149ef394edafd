package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.mobility.Mover;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.CanonicalCsv;
import slewsim.internal.trace.Replay;
import slewsim.internal.trace.Selection;

/** Makes a scenario replay a trace that was named on the command line. */
public final class TraceScenario {
    private static final Place OPTION = Place.option("--trace");
    private static final String POSITION = "station.position_m";
    private static final String FACING = "station.facing";

    /**
     * A scenario that is ready to be read.
     *
     * @param notes what was decided for the user
     */
    public record Prepared(Node scenario, List<String> notes) {}

    private final Path trace;
    private final List<Setting> settings;
    private final MotionKeys motion;
    private final List<String> notes = new ArrayList<>();

    /** As far as it has been changed. */
    private Node scenario = Node.Mapping.EMPTY;

    /** The settings override all that is decided here. In them, {@code trace.KEY} is short for {@code users.0.trace.KEY}. */
    public TraceScenario(Path trace, List<Setting> settings, MotionKeys motion) {
        this.trace = trace;
        this.settings = settings;
        this.motion = motion;
    }

    /**
     * Makes the trace the scenario's only users, and places the station unless it has a place.
     *
     * <p>A scenario's exported motion must replay to the same rates. So a canonical CSV leaves a scenario's station
     * where it was, by default too, and each of its users keeps what its own entry says of it.
     *
     * @param written an empty mapping if there is none. If it has one entry of users, the trace takes over that entry's
     *     device and the like, and any trace options that an export has not applied already
     */
    public Prepared in(Node written) {
        List<Node> entries = entries(written);
        replay(written, List.of(entries.size() == 1 ? takenOver(entries.get(0)) : Node.Mapping.empty(OPTION)));
        Selection everywhere = everywhere();
        boolean exported = everywhere.trace().canonical() && !written.entries().isEmpty();
        if (entries.size() > 1
                && entries.stream()
                        .anyMatch(entry -> !withoutMotion(entry).entries().isEmpty())) {
            Optional<List<Node>> shared = exported ? shareOut(written, everywhere) : Optional.empty();
            shared.ifPresentOrElse(
                    users -> replay(written, users),
                    () -> notes.add(
                            "The trace replaces the scenario's users, and with them the settings in their entries."));
        }
        if (MapStations.areIn(scenario) && everywhere.trace().origin().isEmpty()) {
            motion.mapAxes(written).ifPresent(axes -> scenario = MapStations.inMetres(scenario, axes));
        }
        boolean free = scenario.at("station").orElse(Node.Mapping.EMPTY) instanceof Node.Mapping
                && scenario.at(POSITION).isEmpty()
                && !hasFixedStations();
        if (free && exported && scenario.at(BuildingKeys.KEY).isEmpty()) {
            notes.add(
                    "The station stays at the origin, since this file may be the scenario's export; station.position_m moves it.");
        } else if (free) {
            Placement placement = new Placer(everywhere, coverageM(), buildings()).over();
            lift(everywhere);
            place(placement, scenario.at(FACING).isEmpty());
        }
        return new Prepared(scenario, List.copyOf(notes));
    }

    /**
     * Puts the trace in an example that was written for other users, for as long as the trace lasts, and moves the
     * station to them. It keeps its height and its tilt, and serves as far as it did.
     */
    public Prepared at(Site site, Node example) {
        List<Node> entries = entries(example);
        Node entry = (entries.size() == 1 ? withoutMotion(entries.get(0)) : Node.Mapping.empty(OPTION))
                .set("trace.height_m", Node.of(site.userHeightM()))
                .set("trace.coverage_m", Node.of(site.rangeM()));
        replay(example.unset("duration_s").unset("warmup_s"), List.of(entry));
        Selection everywhere = everywhere();
        lift(everywhere);
        if (hasFixedStations()) {
            notes.add("The scenario's stations stay where they are"
                    + (MapStations.areIn(scenario) ? " on the map." : "; trace.offset_m moves the trace to them."));
        } else if (!isGiven(POSITION)) {
            Placement placement = new Placer(everywhere, coverageM(), buildings()).at(site);
            boolean turned = !site.facesVertically() || placement.elevationDeg() != site.elevationDeg();
            place(placement, (turned || scenario.at(FACING).isEmpty()) && !isGiven(FACING));
        }
        if (!isGiven("trace.coverage_m")) {
            notes.add("It serves users within " + Decimal.exact(coverageM())
                    + " m, as that scenario does; trace.coverage_m changes that.");
        }
        return new Prepared(scenario, List.copyOf(notes));
    }

    /** Starts from a scenario with these entries, each replaying the file, and with the settings applied. */
    private void replay(Node written, List<Node> users) {
        scenario = written.set("users", new Node.Sequence(users, OPTION));
        set("trace.file", new Node.Scalar(trace.toString(), true, OPTION));
        settings.forEach(setting -> set(setting.key(), setting.value()));
        if (scenario.at(BuildingKeys.KEY).isPresent()) {
            scenario = motion.onOneMap(scenario);
        }
    }

    /** A key of the trace is set in each entry. */
    private void set(String key, Node value) {
        Stream<String> owners = (key + ".").startsWith("trace.")
                ? MapStations.entries(scenario, "users").map(entry -> entry + ".")
                : Stream.of("");
        owners.toList().forEach(owner -> scenario = scenario.set(owner + key, value));
    }

    /** Whether a setting gives this key, a part of it, or a section that has it. */
    private boolean isGiven(String key) {
        return settings.stream()
                .anyMatch(setting -> key.startsWith(setting.key() + ".")
                        ? setting.value()
                                .at(key.substring(setting.key().length() + 1))
                                .isPresent()
                        : ("." + setting.key() + ".").contains("." + key + "."));
    }

    /** The first entry's trace, whatever its coverage, which counts from a station that may have no place yet. */
    private Selection everywhere() {
        return motion.traces()
                .onGround(traceKeys(scenario.set("users.0.trace.coverage_m", Node.of(Double.POSITIVE_INFINITY))));
    }

    /** Writes down the offset that {@link #everywhere} gave to heights above sea level, if it did. */
    private void lift(Selection everywhere) {
        if (everywhere.groundM() != 0 && !traceKeys(scenario).has("offset_m")) {
            notes.add("The trace's " + SeaLevel.note(everywhere.groundM()) + ".");
            set("trace.offset_m", Node.of(new double[] {0, 0, everywhere.groundM()}));
        }
    }

    private void place(Placement placement, boolean withAim) {
        notes.add(placement.note(withAim));
        set(POSITION, placement.positionNode());
        if (withAim) {
            set(FACING, placement.facingNode());
        }
    }

    /** Whether it has several stations, or one on the map. Those are never moved to a trace. */
    private boolean hasFixedStations() {
        return scenario.at("stations").isPresent() || MapStations.areIn(scenario);
    }

    private Buildings buildings() {
        return motion.buildings().read(Section.of(scenario), scenario).buildings();
    }

    private double coverageM() {
        return Replay.read(traceKeys(scenario)).coverageM();
    }

    /** The one entry, for the new trace. A speed-up or an offset would act twice on the entry's own export. */
    private Node takenOver(Node entry) {
        boolean hasOptions =
                entry.at("trace").orElse(Node.Mapping.EMPTY).entries().size() > 1;
        if (hasOptions && CanonicalCsv.isIn(trace) && !replays(entry)) {
            notes.add(
                    "The scenario's trace options are left out, since an export has them applied; --set trace.KEY gives others.");
            return withoutMotion(entry);
        }
        return withoutMotion(entry, "trace");
    }

    private boolean replays(Node entry) {
        Section keys = Section.of(entry).section("trace", "file");
        Path absolute = trace.toAbsolutePath().normalize();
        return keys.has("file")
                && absolute.equals(keys.file("file").toAbsolutePath().normalize());
    }

    /** The scenario's entries, each picking its own users from the trace; empty if some belong to none. */
    private Optional<List<Node>> shareOut(Node written, Selection selection) {
        Set<String> left = selection.movers().stream().map(Mover::id).collect(Collectors.toCollection(HashSet::new));
        List<Section> sections = Section.of(written).sections("users", List.of());
        List<Node> users = new ArrayList<>();
        for (int i = 0; i < sections.size(); i++) {
            List<String> ids = motion.read(sections.get(i), i, Vector3D.ZERO).ids();
            List<Node> own = ids.stream().filter(left::remove).map(Node::text).toList();
            if (!own.isEmpty()) {
                users.add(withoutMotion(entries(written).get(i)).set("trace.ids", new Node.Sequence(own, OPTION)));
            }
        }
        return left.isEmpty() ? Optional.of(users) : Optional.empty();
    }

    private static List<Node> entries(Node scenario) {
        return scenario.at("users").map(Node::items).orElse(List.of());
    }

    private static Section traceKeys(Node scenario) {
        return Section.of(scenario).sections("users", List.of()).get(0).section("trace", "file");
    }

    /** What an entry says besides, such as its device, stays. */
    private static Node withoutMotion(Node entry, String... kept) {
        Map<String, Node> rest = new LinkedHashMap<>(entry.entries());
        rest.keySet().removeIf(key -> MotionKeys.reads(key) && !List.of(kept).contains(key));
        return entry instanceof Node.Mapping ? new Node.Mapping(rest, entry.place()) : entry;
    }
}
