package slewsim;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Spelling;
import slewsim.internal.plugin.Catalog;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.model.InputException;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;
import slewsim.radio.AntennaPattern;
import slewsim.radio.PropagationModel;

/**
 * Collects a scenario's keys, with the names and units that they have in scenario files. Changes apply in the order in
 * which they are made, and values are checked by {@link #build}.
 */
public final class ScenarioBuilder {
    private final MotionKeys traces;
    private Catalog catalog;
    private Node document;

    ScenarioBuilder(Node document) {
        this(new MotionKeys(), Catalog.BUILT_IN, document);
    }

    private ScenarioBuilder(MotionKeys traces, Catalog catalog, Node document) {
        this.traces = traces;
        this.catalog = catalog;
        this.document = document;
    }

    /**
     * Sets a key, as {@code --set} does.
     *
     * @param key dotted, with list items by their index: {@code actuator.speed_deg_s}, {@code users.0.count}
     * @param value a number, boolean, string, enum constant, {@link Path}, {@link Vector3D} or {@code double[]}; or a
     *     {@link List} or {@link Map} of these
     * @throws InputException if the value has another type, or the key leads through something that is not there
     */
    public ScenarioBuilder set(String key, Object value) {
        return apply(key, node(value, Place.option("set(" + key + ")")));
    }

    /** Removes a key or a list's item, so that its default applies. */
    public ScenarioBuilder remove(String key) {
        return apply(key, new Node.Scalar("null", false, Place.option("remove(" + key + ")")));
    }

    /** Picks a policy by name. Options that were set for the last one carry over where this one has them too. */
    public ScenarioBuilder policy(String name) {
        document = reader().withPolicy(document, node(name, Place.option("policy(" + name + ")")));
        return this;
    }

    /**
     * Picks a policy of your own. Set its options as {@code policy.NAME}.
     *
     * @throws InputException if a built-in policy has its name
     */
    public ScenarioBuilder policy(PolicyProvider provider) {
        if (Catalog.BUILT_IN.policy(provider.name()).isPresent()) {
            throw Place.option("policy(" + provider.name() + ")")
                    .error("a built-in policy has this name; give it another");
        }
        catalog = catalog.withPolicy(provider);
        return policy(provider.name());
    }

    /** Picks a policy of your own that has no options. {@code maker} is asked for an instance for each run. */
    public ScenarioBuilder policy(String name, Supplier<? extends Policy> maker) {
        return policy(new Catalog.Supplied(name, name, maker));
    }

    /** Picks an antenna pattern of your own. From now on, {@code array.pattern} may also be set to its name. */
    public ScenarioBuilder pattern(String name, AntennaPattern pattern) {
        catalog = catalog.withPattern(name, pattern);
        return set("array.pattern", name);
    }

    /**
     * Picks a propagation model of your own, and keeps the options under {@code radio.propagation}. From now on, that
     * key may also be set to its name.
     */
    public ScenarioBuilder propagation(String name, PropagationModel model) {
        catalog = catalog.withPropagation(name, model);
        return set("radio.propagation.model", name);
    }

    /**
     * Checks every key, and reads the traces. The builder can go on to make other scenarios.
     *
     * @throws InputException at the first key that is unknown or has a bad value
     */
    public SlewScenario build() {
        return new SlewScenario(copy(), reader().read(document));
    }

    ScenarioBuilder copy() {
        return new ScenarioBuilder(traces, catalog, document);
    }

    private ScenarioReader reader() {
        return new ScenarioReader(traces, catalog);
    }

    private ScenarioBuilder apply(String key, Node value) {
        document = ScenarioReader.withSettings(document, List.of(Setting.of(key, value)));
        return this;
    }

    private static Node node(@Nullable Object value, Place place) {
        if (value instanceof Map<?, ?> map) {
            Map<String, Node> entries = new TreeMap<>();
            map.forEach((key, item) -> entries.put(String.valueOf(key), node(item, place)));
            return new Node.Mapping(entries, place);
        }
        if (value instanceof List<?> list) {
            return new Node.Sequence(
                    list.stream().map(item -> node(item, place)).toList(), place);
        }
        if (value instanceof double[] numbers) {
            return node(Arrays.stream(numbers).boxed().toList(), place);
        }
        if (value instanceof Vector3D vector) {
            return node(vector.toArray(), place);
        }
        if (value instanceof CharSequence || value instanceof Path) {
            return new Node.Scalar(value.toString(), true, place);
        }
        if (value instanceof Double || value instanceof Float) {
            return new Node.Scalar(Node.of(((Number) value).doubleValue()).text(), false, place);
        }
        if (value instanceof Number || value instanceof Boolean) {
            return new Node.Scalar(value.toString(), false, place);
        }
        if (value instanceof Enum<?> constant) {
            return new Node.Scalar(Spelling.of(constant), false, place);
        }
        throw place.error("a scenario cannot hold "
                + (value == null
                        ? "null; use remove()"
                        : "a " + value.getClass().getSimpleName()));
    }
}
