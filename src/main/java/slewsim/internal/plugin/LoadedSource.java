package slewsim.internal.plugin;

import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import slewsim.model.InputException;

/**
 * The classes of one Java file, ready to use.
 *
 * @param file as the user named it
 */
record LoadedSource(String file, List<Class<?>> types) {
    /** A class's name in scenarios: {@code MyPolicy} gives {@code my_policy}, and {@code SNRGreedy} {@code snr_greedy}. */
    static String nameOf(Class<?> type) {
        return type.getSimpleName()
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                .toLowerCase(Locale.ROOT);
    }

    /** The top-level class that implements {@code role}; of several, the one that is named like the file. */
    <T> Optional<Class<? extends T>> only(Class<T> role) {
        List<Class<? extends T>> found = types.stream()
                .filter(type -> role.isAssignableFrom(type)
                        && type.getEnclosingClass() == null
                        && !Modifier.isAbstract(type.getModifiers()))
                .<Class<? extends T>>map(type -> type.asSubclass(role))
                .toList();
        if (found.size() <= 1) {
            return found.stream().findFirst();
        }
        String fileName = Path.of(file).getFileName().toString();
        return Optional.of(found.stream()
                .filter(type -> fileName.equals(type.getSimpleName() + ".java"))
                .findFirst()
                .orElseThrow(() -> error("several classes implement " + role.getSimpleName() + " ("
                        + found.stream().map(Class::getSimpleName).collect(Collectors.joining(", "))
                        + "); name the file after the one to run")));
    }

    /** The constructor without parameters. {@code advice} ends the message if there is none. */
    <T> Constructor<T> constructor(Class<T> type, String advice) {
        try {
            Constructor<T> maker = type.getDeclaredConstructor();
            maker.setAccessible(true);
            return maker;
        } catch (NoSuchMethodException e) {
            throw error(type.getSimpleName() + " needs a constructor without parameters" + advice);
        }
    }

    /** An instance of the class that implements {@code role}. */
    <T> T instance(Class<T> role) {
        Class<? extends T> type = only(role).orElseThrow(() -> error("no class here implements " + role.getName()));
        try {
            return constructor(type, "").newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new InputException(
                    file + ": cannot create " + type.getSimpleName() + ": " + CodeFault.describe(e), e);
        }
    }

    InputException error(String cause) {
        return new InputException(file + ": " + cause);
    }
}
