package slewsim.internal.trace.option;

import java.util.Arrays;
import java.util.Optional;
import slewsim.internal.input.Spelling;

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
