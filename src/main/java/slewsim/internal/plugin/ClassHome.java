package slewsim.internal.plugin;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Finds the code behind a class. {@code java.class.path} is no guide under Spark, a test runner or an IDE. */
public final class ClassHome {
    private ClassHome() {}

    /** The jar or the folder that a class was loaded from. */
    public static Path of(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot tell where " + type.getName() + " was loaded from", e);
        }
    }
}
