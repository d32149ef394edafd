package slewsim.internal.plugin;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import slewsim.radio.AntennaPattern;
import slewsim.radio.PropagationModel;

/** A user's antenna patterns and propagation models, by their names in scenarios. */
public record OwnModels(Map<String, AntennaPattern> patterns, Map<String, PropagationModel> propagation) {
    public static final OwnModels NONE = new OwnModels(Map.of(), Map.of());

    public OwnModels {
        patterns = Collections.unmodifiableMap(new TreeMap<>(patterns));
        propagation = Collections.unmodifiableMap(new TreeMap<>(propagation));
    }

    /** With one more pattern, in place of any that has its name. */
    public OwnModels withPattern(String name, AntennaPattern pattern) {
        return new OwnModels(with(patterns, name, pattern), propagation);
    }

    /** With one more propagation model, in place of any that has its name. */
    public OwnModels withPropagation(String name, PropagationModel model) {
        return new OwnModels(patterns, with(propagation, name, model));
    }

    private static <T> Map<String, T> with(Map<String, T> known, String name, T model) {
        Map<String, T> more = new TreeMap<>(known);
        more.put(name, model);
        return more;
    }
}
