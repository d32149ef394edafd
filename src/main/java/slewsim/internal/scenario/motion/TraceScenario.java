package slewsim.internal.scenario.motion;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;

/** Makes a scenario replay a trace that was named on the command line. */
public final class TraceScenario {
    /**
     * A scenario that is ready to be read.
     *
     * @param notes what was decided for the user
     */
    public record Prepared(Node scenario, List<String> notes) {}

    private TraceScenario() {}

    /**
     * Makes {@code trace} the scenario's only users, applies the settings, and places the station unless it has a place.
     *
     * @param scenario if its users are one trace already, that entry's options are kept
     * @param settings here {@code trace.KEY} is short for {@code users.0.trace.KEY}
     */
    public static Prepared prepare(Node scenario, Path trace, List<Setting> settings, MotionKeys motion) {
        Place option = Place.option("--trace");
        List<Node> users =
                child(scenario, "users").orElse(scenario) instanceof Node.Sequence list ? list.items() : List.of();
        Node entry = users.size() == 1 && child(users.get(0), "trace").isPresent()
                ? users.get(0)
                : Node.Mapping.empty(option);
        Node changed = set(scenario, Setting.of("users", new Node.Sequence(List.of(entry), option)));
        changed = set(changed, Setting.of("users.0.trace.file", new Node.Scalar(trace.toString(), true, option)));
        for (Setting setting : settings) {
            changed = set(
                    changed,
                    setting.path().get(0).equals("trace")
                            ? Setting.of("users.0." + setting.key(), setting.value())
                            : setting);
        }
        Optional<Node> station = child(changed, "station");
        if (station.isPresent()
                && (child(station.get(), "position_m").isPresent() || !(station.get() instanceof Node.Mapping))) {
            return new Prepared(changed, List.of());
        }
        Placement placement = Placement.over(motion.select(traceKeys(changed), Vector3D.ZERO));
        Node placed = set(changed, Setting.of("station.position_m", placement.positionNode()));
        boolean aimed = station.flatMap(given -> child(given, "facing")).isPresent();
        return new Prepared(
                aimed ? placed : set(placed, Setting.of("station.facing", placement.facingNode())),
                List.of(placement.note(!aimed)));
    }

    /** The trace's options without its coverage, which counts from a station that has no place yet. */
    private static Section traceKeys(Node scenario) {
        Node everywhere = set(scenario, Setting.of("users.0.trace.coverage_m", Node.of(Double.POSITIVE_INFINITY)));
        return Section.of(everywhere).sections("users", List.of()).get(0).section("trace", "file");
    }

    private static Node set(Node root, Setting setting) {
        return setting.applyTo(root, Node.Mapping.empty(Place.DEFAULT));
    }

    private static Optional<Node> child(Node node, String key) {
        return node instanceof Node.Mapping mapping
                ? Optional.ofNullable(mapping.entries().get(key))
                : Optional.empty();
    }
}
