package slewsim.internal.trace.option;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;

/** The directions of a table's x, y and z. */
public record Axes(List<Direction> directions) {
    /** The world's own: east, north, up. */
    public static final Axes ENU = of("enu");

    /** Where a column's numbers grow towards. */
    public enum Direction {
        EAST(0, 1),
        WEST(0, -1),
        NORTH(1, 1),
        SOUTH(1, -1),
        UP(2, 1),
        DOWN(2, -1);

        /** The world's axis that it lies along, and whether it runs with that or against it. */
        private final int axis;

        private final int sign;

        Direction(int axis, int sign) {
            this.axis = axis;
            this.sign = sign;
        }

        public char initial() {
            return toString().charAt(0);
        }

        @Override
        public String toString() {
            return Spelling.of(this);
        }
    }

    /** The directions that some lower-case initials, such as "ned", stand for. Other letters stand for none. */
    public static Axes of(String initials) {
        return new Axes(initials.chars()
                .boxed()
                .flatMap(letter -> Stream.of(Direction.values()).filter(direction -> direction.initial() == letter))
                .toList());
    }

    static Axes read(Value value) {
        Axes axes = of(value.text().toLowerCase(Locale.ROOT));
        if (value.text().length() != 3 || !axes.areComplete()) {
            throw value.expected(
                    "the initials of x, y and z among east, west, north, south, up and down, such as enu or ned");
        }
        return axes;
    }

    /** Whether one lies along each of the world's axes. */
    public boolean areComplete() {
        return directions.stream().map(direction -> direction.axis).distinct().count() == 3;
    }

    public boolean hasVerticalZ() {
        return directions.get(2).axis == 2;
    }

    /** A table's position as east, north and up. */
    public Vector3D toWorld(double... xyz) {
        double[] world = new double[3];
        for (int i = 0; i < world.length; i++) {
            Direction direction = directions.get(i);
            world[direction.axis] = direction.sign > 0 ? xyz[i] : 0 - xyz[i];
        }
        return new Vector3D(world);
    }

    @Override
    public String toString() {
        return directions.stream().map(Direction::toString).collect(Collectors.joining(", "));
    }
}
