package slewsim.internal.plugin;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.UndeclaredThrowableException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import slewsim.model.InputException;
import slewsim.policy.Options;
import slewsim.policy.Policy;
import slewsim.policy.PolicyProvider;

/**
 * The classes of one Java file, in a form that can be sent to another machine.
 *
 * <p>The file holds one {@link PolicyProvider}, or else one {@link Policy}, which is named after its class.
 *
 * @param file as the user named it
 * @param classes the bytecode, by binary name
 */
public record CompiledSource(String file, Map<String, byte[]> classes) implements Serializable {
    public CompiledSource {
        classes = Collections.unmodifiableMap(new TreeMap<>(classes));
    }

    OwnPolicy load(ClassLoader parent) {
        List<Class<?>> types = define(parent);
        Optional<Class<?>> provider = only(PolicyProvider.class, types);
        if (provider.isPresent()) {
            Constructor<?> maker = constructor(provider.get());
            return OwnPolicy.of(file, () -> (PolicyProvider) maker.newInstance());
        }
        Class<?> policy = only(Policy.class, types)
                .orElseThrow(() -> error("no class here implements slewsim.policy.Policy or PolicyProvider"));
        Constructor<?> maker = constructor(policy);
        return OwnPolicy.of(file, () -> new Plain(maker));
    }

    /** The provider of a policy that has none of its own. */
    private record Plain(Constructor<?> maker) implements PolicyProvider {
        /** {@code MyPolicy} gives {@code my_policy}, and {@code SNRGreedy} gives {@code snr_greedy}. */
        @Override
        public String name() {
            return maker.getDeclaringClass()
                    .getSimpleName()
                    .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                    .toLowerCase(Locale.ROOT);
        }

        @Override
        public String description() {
            return "the class " + maker.getDeclaringClass().getName();
        }

        @Override
        public Policy create(Options options) {
            try {
                return (Policy) maker.newInstance();
            } catch (ReflectiveOperationException e) {
                throw new UndeclaredThrowableException(e);
            }
        }
    }

    private List<Class<?>> define(ClassLoader parent) {
        ClassLoader loader = new ClassLoader(CodeFault.LOADER, parent) {
            /** The file's own classes come first, so that an older build of them in a jar cannot stand in for them. */
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                byte[] code = classes.get(name);
                if (code == null) {
                    return super.loadClass(name, resolve);
                }
                synchronized (getClassLoadingLock(name)) {
                    Class<?> known = findLoadedClass(name);
                    return known != null ? known : defineClass(name, code, 0, code.length);
                }
            }
        };
        List<Class<?>> types = new ArrayList<>();
        for (String name : classes.keySet()) {
            try {
                types.add(loader.loadClass(name));
            } catch (ClassNotFoundException | LinkageError | SecurityException e) {
                throw new InputException(file + ": cannot load " + name + ": " + e, e);
            }
        }
        return types;
    }

    /** The top-level class that implements {@code role}; of several, the one that is named like the file. */
    private Optional<Class<?>> only(Class<?> role, List<Class<?>> types) {
        List<Class<?>> found = types.stream()
                .filter(type -> role.isAssignableFrom(type)
                        && type.getEnclosingClass() == null
                        && !Modifier.isAbstract(type.getModifiers()))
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

    private Constructor<?> constructor(Class<?> type) {
        try {
            Constructor<?> maker = type.getDeclaredConstructor();
            maker.setAccessible(true);
            return maker;
        } catch (NoSuchMethodException e) {
            throw error(type.getSimpleName() + " needs a constructor without parameters; to take options, implement"
                    + " PolicyProvider and pass them on from create()");
        }
    }

    private InputException error(String cause) {
        return new InputException(file + ": " + cause);
    }
}
