package slewsim.policy;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A key that a scenario may put beside a policy's name. slewsim checks its value, and reports a bad one at its line.
 *
 * @param <T> {@link Double}, {@link Boolean}, an enum, or a list of boresights
 */
public final class Option<T> {
    private final String name;
    private final T defaultValue;
    private final double least;
    private final double most;
    private final String description;

    private Option(String name, T defaultValue, double least, double most, String description) {
        if (!name.matches("[a-z][a-z0-9_]*") || name.equals("name") || name.equals("label")) {
            throw new IllegalArgumentException("an option's name is in snake_case, and not 'name' or 'label': " + name);
        }
        this.name = name;
        this.defaultValue = defaultValue;
        this.least = least;
        this.most = most;
        this.description = description;
    }

    /** A number from {@code least} to {@code most}. An infinite {@code most} allows {@code .inf}. */
    public static Option<Double> number(
            String name, double defaultValue, double least, double most, String description) {
        return new Option<>(name, defaultValue, least, most, description);
    }

    /** True or false. */
    public static Option<Boolean> flag(String name, boolean defaultValue, String description) {
        return new Option<>(name, defaultValue, Double.NaN, Double.NaN, description);
    }

    /** One of an enum's constants, written in lower case. */
    public static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String description) {
        return new Option<>(name, defaultValue, Double.NaN, Double.NaN, description);
    }

    /**
     * One boresight for each antenna, or none if the scenario gives none. A scenario writes each as {@code [azimuth_deg,
     * zenith_deg]} or as {@code [x, y, z]}, in array axes; a single one stands for all antennas. slewsim checks them
     * against the mount's limits.
     */
    public static Option<List<Vector3D>> boresights(String name, String description) {
        return new Option<>(name, List.of(), Double.NaN, Double.NaN, description);
    }

    /** The key in scenarios. */
    public String name() {
        return name;
    }

    /** The value where a scenario gives none. */
    public T defaultValue() {
        return defaultValue;
    }

    /** A number's lowest value; NaN for other options. */
    public double least() {
        return least;
    }

    /** A number's highest value; NaN for other options. */
    public double most() {
        return most;
    }

    /** What it means, in a line. */
    public String description() {
        return description;
    }
}
