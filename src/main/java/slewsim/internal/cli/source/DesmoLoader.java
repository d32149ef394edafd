package slewsim.internal.cli.source;

import java.io.File;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import slewsim.internal.input.Place;
import slewsim.internal.plugin.ClassHome;
import slewsim.internal.sim.event.EventQueue.Engine;
import slewsim.model.InputException;

/**
 * Joins slewsim's DESMO-J adapter to the user's own copy of DESMO-J.
 *
 * <p>The two get a class loader to themselves. So {@code java -jar} needs no class path, and the XML parser that
 * DESMO-J's jar embeds stays away from the trace readers.
 */
public final class DesmoLoader extends URLClassLoader {
    /** The environment variable that holds DESMO-J's class path. */
    public static final String VARIABLE = "DESMOJ_JAR";

    private static final String ADAPTER = "slewsim.internal.sim.desmoj.";
    private static final Place OPTION = Place.option("--engine desmoj");

    private DesmoLoader(List<URL> urls) {
        super(urls.toArray(URL[]::new), Engine.class.getClassLoader());
    }

    @SuppressWarnings("resource") // the engine goes on loading classes until the process ends
    public static Engine engine(String classPath) {
        if (classPath.isBlank()) {
            throw OPTION.error("slewsim does not include DESMO-J. Download desmoj-2.5.1e-bin.jar from"
                    + " https://sourceforge.net/projects/desmoj/files/desmoj/2.5.1e/ and set " + VARIABLE
                    + " to its path");
        }
        List<URL> urls = new ArrayList<>(List.of(url(ClassHome.of(DesmoLoader.class))));
        Pattern.compile(File.pathSeparator)
                .splitAsStream(classPath)
                .filter(entry -> !entry.isEmpty())
                .forEach(entry -> urls.add(url(Path.of(entry))));
        try {
            return new DesmoLoader(urls)
                    .loadClass(ADAPTER + "DesmoEngine")
                    .asSubclass(Engine.class)
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException e) {
            throw OPTION.error("this slewsim was built without its DESMO-J adapter; run 'mvn package' again with "
                    + VARIABLE + " set");
        } catch (ReflectiveOperationException | LinkageError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InputException(VARIABLE + ": " + classPath + " does not hold a working DESMO-J: " + cause, e);
        }
    }

    /** The parent would find the adapter too, but could not link it. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith(ADAPTER)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> known = findLoadedClass(name);
            return known != null ? known : findClass(name);
        }
    }

    private static URL url(Path entry) {
        if (!Files.exists(entry)) {
            throw Place.option(VARIABLE).error("no such file: " + entry);
        }
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }
}
