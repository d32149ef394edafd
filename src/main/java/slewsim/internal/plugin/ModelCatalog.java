package slewsim.internal.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import slewsim.internal.input.Spelling;

/** The user's models of one kind, such as antenna patterns: one from each Java file, named after its class. */
public final class ModelCatalog<T> {
    private final List<CompiledSource> compiled;
    private final Map<String, T> models = new TreeMap<>();
    private final Map<String, String> files = new LinkedHashMap<>();

    ModelCatalog(Class<T> role, List<CompiledSource> compiled, PluginJars libraries) {
        this.compiled = List.copyOf(compiled);
        for (CompiledSource source : compiled) {
            LoadedSource loaded = source.load(libraries.loader());
            T model = loaded.instance(role);
            String name = LoadedSource.nameOf(model.getClass());
            String earlier = files.putIfAbsent(name, source.file());
            if (earlier != null) {
                throw loaded.error(
                        "the name " + Spelling.quote(name) + " is taken by " + earlier + "; rename the class");
            }
            models.put(name, model);
        }
    }

    /** Each model's file, as the user named it, by the model's name. */
    public Map<String, String> files() {
        return Collections.unmodifiableMap(files);
    }

    Map<String, T> models() {
        return models;
    }

    List<CompiledSource> compiled() {
        return compiled;
    }
}
