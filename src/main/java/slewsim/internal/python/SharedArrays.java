package slewsim.internal.python;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import slewsim.internal.input.Place;

/**
 * An agent's observation and action, in memory that NumPy views without a copy.
 *
 * @param users how many have a row at most
 * @param observation each {@link Feature} in turn, row by row
 * @param starts where each feature starts in it
 * @param action a target for each mount, and then a demand for each user's row
 */
public record SharedArrays(
        int users, int mounts, FloatBuffer observation, Map<Feature, Integer> starts, DoubleBuffer action) {
    /** The numbers in a mount's target. */
    public static final int TARGET_SIZE = 2;

    /** The numbers in a user's demand: air time, energy to send, and energy to compute. */
    static final int DEMAND_SIZE = 3;

    private static final long MAX_LINKS = 10_000_000;

    static SharedArrays of(int users, int mounts) {
        if ((long) users * mounts > MAX_LINKS) {
            throw Place.option("max_users")
                    .error(users + " users are too many for an observation of " + mounts + " mounts; the limit is "
                            + MAX_LINKS / mounts);
        }
        Map<Feature, Integer> starts = new EnumMap<>(Feature.class);
        int size = 0;
        for (Feature feature : Feature.values()) {
            starts.put(feature, size);
            size += feature.shape(users, mounts)[0] * feature.columns(mounts);
        }
        return new SharedArrays(
                users,
                mounts,
                direct(size * Float.BYTES).asFloatBuffer(),
                starts,
                doubles(mounts * TARGET_SIZE + users * DEMAND_SIZE));
    }

    static DoubleBuffer doubles(int count) {
        return direct(count * Double.BYTES).asDoubleBuffer();
    }

    private static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    /** Where a row of a feature starts in the observation. */
    public int offset(Feature feature, int row) {
        return Objects.requireNonNull(starts.get(feature)) + row * feature.columns(mounts);
    }
}
