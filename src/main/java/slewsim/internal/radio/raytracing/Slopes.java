package slewsim.internal.radio.raytracing;

import java.util.Arrays;

/** An immutable set of rays' slopes, as disjoint intervals. */
final class Slopes {
    static final Slopes ALL = new Slopes(new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});

    /** The intervals' ends, in rising order. */
    private final double[] ends;

    private Slopes(double[] ends) {
        this.ends = ends;
    }

    boolean isEmpty() {
        return ends.length == 0;
    }

    Slopes within(double least, double most) {
        return without(Double.NEGATIVE_INFINITY, least).without(most, Double.POSITIVE_INFINITY);
    }

    Slopes without(double least, double most) {
        if (isEmpty() || least >= most || most <= ends[0] || least >= ends[ends.length - 1]) {
            return this;
        }
        double[] kept = new double[ends.length + 2];
        int count = 0;
        for (int i = 0; i < ends.length; i += 2) {
            if (ends[i] < least) {
                kept[count++] = ends[i];
                kept[count++] = Math.min(ends[i + 1], least);
            }
            if (ends[i + 1] > most) {
                kept[count++] = Math.max(ends[i], most);
                kept[count++] = ends[i + 1];
            }
        }
        return new Slopes(Arrays.copyOf(kept, count));
    }
}
