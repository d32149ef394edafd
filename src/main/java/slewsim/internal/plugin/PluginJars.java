package slewsim.internal.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import slewsim.internal.input.Place;
import slewsim.model.InputException;
import slewsim.policy.PolicyProvider;

/** Jars of policies. They share one class loader, so a jar without a policy can be a library for the others. */
record PluginJars(List<Path> files, ClassLoader loader) {

    static PluginJars open(List<Path> jars) {
        URL[] urls = jars.stream().map(PluginJars::checked).toArray(URL[]::new);
        return new PluginJars(
                List.copyOf(jars), new URLClassLoader(CodeFault.LOADER, urls, PolicyProvider.class.getClassLoader()));
    }

    /** The providers in these jars. One that is only on slewsim's own class path was not asked for, and is left out. */
    List<OwnPolicy> providers() {
        if (files.isEmpty()) {
            return List.of();
        }
        try {
            return ServiceLoader.load(PolicyProvider.class, loader).stream()
                    .filter(service -> loader.equals(service.type().getClassLoader()))
                    .map(service -> OwnPolicy.of(origin(service.type()), service::get))
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            String all = files.stream().map(Path::toString).collect(Collectors.joining(", "));
            throw new InputException(all + ": cannot load a policy: " + e.getMessage(), e);
        }
    }

    /** The jar that holds a class, as the user named it. */
    private String origin(Class<?> type) {
        Path home = ClassHome.of(type).normalize();
        return files.stream()
                .filter(jar -> jar.toAbsolutePath().normalize().equals(home))
                .findFirst()
                .orElse(home)
                .toString();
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
