package slewsim.internal.trace.option;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;

/** The directions of a table's x, y and z. */
public record Axes(List<Direction> directions) {
    /** The world's own: east, north, up. */
    public static final Axes ENU = new Axes(List.of(Direction.EAST, Direction.NORTH, Direction.UP));

    /** As autopilots have them: north, east, down. */
    public static final Axes NED = new Axes(List.of(Direction.NORTH, Direction.EAST, Direction.DOWN));

    /** The axes that three initials such as "ned" spell, if they do. */
    private static Optional<Axes> spelled(String initials) {
        List<Direction> directions = initials.toLowerCase(Locale.ROOT)
                .chars()
                .mapToObj(letter -> Direction.ofInitial((char) letter))
                .flatMap(Optional::stream)
                .toList();
        return Optional.of(new Axes(directions)).filter(axes -> initials.length() == 3 && axes.areComplete());
    }

    static Axes read(Value value) {
        return spelled(value.text())
                .orElseThrow(() -> value.expected(
                        "the initials of x, y and z among east, west, north, south, up and down, such as enu or ned"));
    }

    /** Whether one lies along each of the world's axes. */
    public boolean areComplete() {
        return directions.stream().map(Direction::axis).distinct().count() == 3;
    }

    /** A table's position as east, north and up. */
    public Vector3D toWorld(double... xyz) {
        double[] world = new double[3];
        for (int i = 0; i < world.length; i++) {
            Direction direction = directions.get(i);
            world[direction.axis()] = direction.sign() > 0 ? xyz[i] : 0 - xyz[i];
        }
        return new Vector3D(world);
    }

    @Override
    public String toString() {
        return directions.stream().map(Direction::toString).collect(Collectors.joining(", "));
    }

    /** Where a column's numbers grow towards. */
    public enum Direction {
        EAST(0, 1),
        WEST(0, -1),
        NORTH(1, 1),
        SOUTH(1, -1),
        UP(2, 1),
        DOWN(2, -1);

        private final int axis;
        private final int sign;

        Direction(int axis, int sign) {
            this.axis = axis;
            this.sign = sign;
        }

        /** The direction whose name starts with a lower-case letter. */
        public static Optional<Direction> ofInitial(char letter) {
            return Arrays.stream(values())
                    .filter(direction -> direction.toString().charAt(0) == letter)
                    .findFirst();
        }

        /** The world's axis that it lies along: 0 for east, 1 for north, 2 for up. */
        public int axis() {
            return axis;
        }

        /** 1 along that axis, and -1 against it. */
        public int sign() {
            return sign;
        }

        @Override
        public String toString() {
            return Spelling.of(this);
        }
    }
}
