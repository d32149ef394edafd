package slewsim.internal.plugin;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.model.InputException;
import slewsim.radio.AntennaPattern;
import slewsim.radio.PropagationModel;

/** All the code that a command was given. Any thread may use it. */
public record Plugins(
        PolicyCatalog policies,
        ModelCatalog<AntennaPattern> patterns,
        ModelCatalog<PropagationModel> propagation,
        Sources sources,
        List<Path> jars) {
    /** The compiled Java files, by what they hold. They can be sent to another machine. */
    public record Sources(
            List<CompiledSource> policies, List<CompiledSource> patterns, List<CompiledSource> propagation)
            implements Serializable {}

    /**
     * Compiles and loads Java files. One that is named twice for the same use counts once.
     *
     * @param jars jars that list policies for {@link java.util.ServiceLoader}, and libraries that the files may use
     * @throws InputException if a file cannot be compiled or loaded, or two of a kind share a name
     */
    public static Plugins of(List<Path> policies, List<Path> patterns, List<Path> propagation, List<Path> jars) {
        PluginJars.open(jars); // A damaged one is to be blamed before any source that uses it.
        return ofCompiled(
                new Sources(compiled(policies, jars), compiled(patterns, jars), compiled(propagation, jars)), jars);
    }

    /** A Java without the compiler's module cannot even load {@link SourceCompiler}, so it is touched only if needed. */
    private static List<CompiledSource> compiled(List<Path> files, List<Path> jars) {
        return files.isEmpty() ? List.of() : SourceCompiler.compileEach(files, jars);
    }

    /** The same code again, from its {@link #sources} and copies of its {@link #jars}. It needs no compiler. */
    public static Plugins ofCompiled(Sources sources, List<Path> jars) {
        PluginJars opened = PluginJars.open(jars);
        return new Plugins(
                new PolicyCatalog(sources.policies(), opened),
                new ModelCatalog<>(AntennaPattern.class, sources.patterns(), opened),
                new ModelCatalog<>(PropagationModel.class, sources.propagation(), opened),
                sources,
                opened.files());
    }

    public OwnModels models() {
        return new OwnModels(patterns.models, propagation.models);
    }

    /** The files that code was loaded from: the sources, then the jars. */
    public List<Path> files() {
        Stream<Path> files = Stream.of(sources.policies(), sources.patterns(), sources.propagation())
                .flatMap(List::stream)
                .map(source -> Path.of(source.file()));
        return Stream.concat(files, jars.stream()).toList();
    }

    /** The user's models of one kind, such as antenna patterns: one from each Java file, named after its class. */
    public static final class ModelCatalog<T> {

        private final Map<String, T> models = new TreeMap<>();
        private final Map<String, String> files = new LinkedHashMap<>();

        ModelCatalog(Class<T> role, List<CompiledSource> compiled, PluginJars libraries) {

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
    }
}
