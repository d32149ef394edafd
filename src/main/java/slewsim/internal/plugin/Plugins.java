package slewsim.internal.plugin;

import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.model.InputException;
import slewsim.policy.PolicyProvider;
import slewsim.radio.AntennaPattern;
import slewsim.radio.PropagationModel;

/**
 * All the code that a command was given: Java files, and jars. The jars share one class loader, so one without a policy
 * can be a library for the others and for the files. Any thread may use it.
 */
public final class Plugins {
    /** The name of every class loader that holds users' code. A stack trace carries it. */
    static final String LOADER = "policy";

    /** What a Java file holds. The option that loads it has the same name. */
    public enum Role {
        POLICY,
        PATTERN,
        PROPAGATION
    }

    /**
     * A compiled Java file, in a form that can be sent to another machine.
     *
     * @param file as the user named it
     * @param classes the bytecode, by binary name
     */
    public record Source(Role role, String file, Map<String, byte[]> classes) implements Serializable {}

    private final List<Source> sources;
    private final List<Path> jars;
    private final Map<Role, Map<String, String>> filesByName = new EnumMap<>(Role.class);
    private Catalog catalog = Catalog.BUILT_IN;

    /**
     * Loads compiled code. It needs no compiler.
     *
     * @throws InputException if any cannot be loaded, or two of a kind share a name
     */
    public Plugins(List<Source> sources, List<Path> jars) {
        this.sources = List.copyOf(sources);
        this.jars = List.copyOf(jars);
        URL[] urls = jars.stream().map(Plugins::checked).toArray(URL[]::new);
        ClassLoader libraries = new URLClassLoader(LOADER, urls, PolicyProvider.class.getClassLoader());
        if (!jars.isEmpty()) {
            addListed(libraries);
        }
        sources.forEach(source -> add(source, new LoadedSource(source, libraries)));
    }

    /** Compiles and loads Java files. One that is named twice for the same role counts once. */
    public static Plugins of(Map<Role, List<Path>> files, List<Path> jars) {
        jars.forEach(Plugins::checked); // A damaged one is to be blamed before any source that uses it.
        List<Source> sources = new ArrayList<>();
        for (Role role : Role.values()) {
            Set<Path> compiled = new HashSet<>();
            for (Path file : files.getOrDefault(role, List.of())) {
                if (compiled.add(identity(file))) {
                    sources.add(new Source(role, file.toString(), SourceCompiler.compile(file, jars)));
                }
            }
        }
        return new Plugins(sources, jars);
    }

    /** Whether an argument on the command line is a Java file, and not a name. */
    public static boolean isSource(String argument) {
        return argument.toLowerCase(Locale.ROOT).endsWith(".java");
    }

    public Catalog catalog() {
        return catalog;
    }

    public List<Source> sources() {
        return sources;
    }

    public List<Path> jars() {
        return jars;
    }

    /** The files that code was loaded from: the sources, then the jars. */
    public List<Path> files() {
        return Stream.concat(sources.stream().map(source -> Path.of(source.file())), jars.stream())
                .toList();
    }

    /** The Java files of one role, as the user named them, by the names that they have in scenarios. */
    public Map<String, String> files(Role role) {
        return filesByName.getOrDefault(role, Map.of());
    }

    /** A policy, given as a name or as a mapping with one, with its name in place of any Java file. */
    public Node named(Node policy) {
        return renamed(
                policy,
                argument -> files(Role.POLICY).entrySet().stream()
                        .filter(source -> isSource(argument)
                                && identity(Path.of(source.getValue())).equals(identity(Path.of(argument))))
                        .map(Map.Entry::getKey)
                        .findFirst());
    }

    /** The reverse of {@link #named}: a policy with its Java file, if it has one, in place of its name. */
    public Node asArgument(Node policy) {
        return renamed(
                policy,
                name -> Optional.ofNullable(files(Role.POLICY).get(name))
                        .map(file -> identity(Path.of(file)).toString()));
    }

    private static Node renamed(Node policy, Function<String, Optional<String>> rename) {
        return policy instanceof Node.Scalar name
                ? new Node.Scalar(rename.apply(name.text()).orElse(name.text()), name.quoted(), name.place())
                : policy.mapped((key, value) -> key.equals("name") ? renamed(value, rename) : value);
    }

    private void add(Source source, LoadedSource code) {
        String name;
        if (source.role() == Role.POLICY) {
            OwnPolicy policy = code.policy();
            add(policy);
            name = policy.name();
        } else if (source.role() == Role.PATTERN) {
            AntennaPattern pattern = code.instance(AntennaPattern.class);
            name = LoadedSource.nameOf(pattern.getClass());
            catalog = catalog.withPattern(name, pattern);
        } else {
            PropagationModel model = code.instance(PropagationModel.class);
            name = LoadedSource.nameOf(model.getClass());
            catalog = catalog.withPropagation(name, model);
        }
        String earlier = filesByName
                .computeIfAbsent(source.role(), role -> new LinkedHashMap<>())
                .putIfAbsent(name, source.file());
        if (earlier != null) {
            throw code.error("the name " + Spelling.quote(name) + " is taken by " + earlier + "; rename the class");
        }
    }

    private void add(OwnPolicy policy) {
        catalog.policy(policy.name()).ifPresent(earlier -> {
            throw new InputException(policy.origin() + ": the policy name " + Spelling.quote(policy.name())
                    + " is taken by " + (earlier instanceof OwnPolicy own ? own.origin() : "a built-in policy")
                    + "; give it another");
        });
        catalog = catalog.withPolicy(policy);
    }

    /** The providers that the jars list. One that is only on slewsim's own class path was not asked for. */
    private void addListed(ClassLoader libraries) {
        try {
            ServiceLoader.load(PolicyProvider.class, libraries).stream()
                    .filter(service -> libraries.equals(service.type().getClassLoader()))
                    .forEach(service -> add(OwnPolicy.of(jarOf(service.type()), service::get)));
        } catch (ServiceConfigurationError | LinkageError e) {
            String all = jars.stream().map(Path::toString).collect(Collectors.joining(", "));
            throw new InputException(all + ": cannot load a policy: " + e.getMessage(), e);
        }
    }

    /** The jar that holds a class, as the user named it. */
    private String jarOf(Class<?> type) {
        Path home = ClassHome.of(type).normalize();
        return jars.stream()
                .filter(jar -> identity(jar).equals(home))
                .findFirst()
                .orElse(home)
                .toString();
    }

    /** The same path for the ways in which a file may be named. */
    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** A class loader would pass over a damaged jar in silence. */
    private static URL checked(Path jar) {
        try {
            new JarFile(jar.toFile()).close();
            return jar.toUri().toURL();
        } catch (ZipException e) {
            throw Place.of(jar).error("not a jar, or a damaged one");
        } catch (IOException e) {
            throw Place.of(jar).unreadable(e);
        }
    }
}
