package slewsim.internal.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import slewsim.internal.input.Place;
import slewsim.model.InputException;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/** The classes of one Java file, ready to use. */
final class LoadedSource extends ClassLoader {
    private final Plugins.Source source;
    private final List<Class<?>> types = new ArrayList<>();

    LoadedSource(Plugins.Source source, ClassLoader libraries) {
        super(Plugins.LOADER, libraries);
        this.source = source;
        for (String name : source.classes().keySet()) {
            try {
                types.add(loadClass(name));
            } catch (ClassNotFoundException | LinkageError | SecurityException e) {
                throw new InputException(source.file() + ": cannot load " + name + ": " + e, e);
            }
        }
    }

    /** The file's own classes come first, so that an older build of them in a jar cannot stand in for them. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] code = source.classes().get(name);
        if (code == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        return known != null ? known : defineClass(name, code, 0, code.length);
    }

    /** A class's name in scenarios: {@code MyPolicy} gives {@code my_policy}, and {@code SNRGreedy} {@code snr_greedy}. */
    static String nameOf(Class<?> type) {
        return type.getSimpleName()
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                .toLowerCase(Locale.ROOT);
    }

    /** The file's one {@link PolicyProvider}, or else its one {@link Policy}, which is named after its class. */
    OwnPolicy policy() {
        String advice = "; to take options, implement PolicyProvider and pass them on from create()";
        Optional<Class<? extends PolicyProvider>> provider = only(PolicyProvider.class);
        if (provider.isPresent()) {
            return OwnPolicy.of(source.file(), constructor(provider.get(), advice)::newInstance);
        }
        Class<? extends Policy> type = only(Policy.class)
                .orElseThrow(() -> error("no class here implements slewsim.policy.Policy or PolicyProvider"));
        Constructor<? extends Policy> maker = constructor(type, advice);
        return new OwnPolicy(
                nameOf(type), "the class " + type.getName(), List.of(), source.file(), none -> maker.newInstance());
    }

    /** An instance of the class that implements {@code role}. */
    <T> T instance(Class<T> role) {
        Class<? extends T> type = only(role).orElseThrow(() -> error("no class here implements " + role.getName()));
        return calling(source.file() + ": cannot create " + type.getSimpleName(), constructor(type, "")::newInstance);
    }

    /** Calls a user's code. What that throws follows {@code blame} in a message, with the line at which it happened. */
    static <T> T calling(String blame, Callable<T> code) {
        try {
            return code.call();
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Throwable e) {
            throw new InputException(blame + ": " + describe(e), e);
        }
    }

    private static String describe(Throwable fault) {
        boolean onlyWraps = fault instanceof InvocationTargetException
                || fault instanceof ExceptionInInitializerError
                || fault instanceof ServiceConfigurationError;
        if (onlyWraps && fault.getCause() != null) {
            return describe(fault.getCause());
        }
        return fault + Place.inCode(fault, call -> Plugins.LOADER.equals(call.getClassLoaderName()));
    }

    InputException error(String cause) {
        return new InputException(source.file() + ": " + cause);
    }

    /** The top-level class that implements {@code role}; of several, the one that is named like the file. */
    private <T> Optional<Class<? extends T>> only(Class<T> role) {
        List<Class<? extends T>> found = types.stream()
                .filter(type -> role.isAssignableFrom(type)
                        && type.getEnclosingClass() == null
                        && !Modifier.isAbstract(type.getModifiers()))
                .<Class<? extends T>>map(type -> type.asSubclass(role))
                .toList();
        if (found.size() <= 1) {
            return found.stream().findFirst();
        }
        return Optional.of(found.stream()
                .filter(type -> Path.of(source.file()).endsWith(type.getSimpleName() + ".java"))
                .findFirst()
                .orElseThrow(() -> error("several classes implement " + role.getSimpleName() + " ("
                        + found.stream().map(Class::getSimpleName).collect(Collectors.joining(", "))
                        + "); name the file after the one to run")));
    }

    /** The constructor without parameters. {@code advice} ends the message if there is none. */
    private <T> Constructor<T> constructor(Class<T> type, String advice) {
        try {
            Constructor<T> maker = type.getDeclaredConstructor();
            maker.setAccessible(true);
            return maker;
        } catch (NoSuchMethodException e) {
            throw error(type.getSimpleName() + " needs a constructor without parameters" + advice);
        }
    }
}
