package slewsim.internal.mobility;

import org.hipparchus.random.RandomGenerator;

/** The numbers from {@code least} to {@code most}, which may be one number. */
public record Interval(double least, double most) {
    public Interval {
        if (!(least <= most)) {
            throw new IllegalArgumentException("no number is from " + least + " to " + most);
        }
    }

    public static Interval of(double only) {
        return new Interval(only, only);
    }

    public double width() {
        return most - least;
    }

    /** A uniform draw. It uses one random number even if there is no choice, so later draws do not depend on that. */
    double draw(RandomGenerator random) {
        return least + width() * random.nextDouble();
    }
}
