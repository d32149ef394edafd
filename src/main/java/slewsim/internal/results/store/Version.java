package slewsim.internal.results.store;

import java.util.Objects;

/** Which slewsim this is. */
public final class Version {
    private Version() {}

    /** The version in {@code pom.xml}, from the jar's manifest; "unpackaged" when run from loose classes. */
    public static String current() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
