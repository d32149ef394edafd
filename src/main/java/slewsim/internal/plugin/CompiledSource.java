package slewsim.internal.plugin;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import slewsim.model.InputException;

/**
 * The classes of one Java file, in a form that can be sent to another machine.
 *
 * @param file as the user named it
 * @param classes the bytecode, by binary name
 */
public record CompiledSource(String file, Map<String, byte[]> classes) implements Serializable {
    public CompiledSource {
        classes = Collections.unmodifiableMap(new TreeMap<>(classes));
    }

    LoadedSource load(ClassLoader parent) {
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
        return new LoadedSource(file, types);
    }
}
