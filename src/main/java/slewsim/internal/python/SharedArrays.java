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
 * An agent's observation and action, in memory that NumPy views without a copy. The observation holds each {@link
 * Feature} in turn, row by row. The action holds a target for each mount, and then a demand for each user's row.
 */
public final class SharedArrays {
    /** The numbers in a mount's target. */
    public static final int TARGET_SIZE = 2;

    /** The numbers in a user's demand: air time, energy to send, and energy to compute. */
    public static final int DEMAND_SIZE = 3;

    private static final long MAX_LINKS = 10_000_000;

    private final int users;
    private final int mounts;
    private final Map<Feature, Integer> offsets = new EnumMap<>(Feature.class);
    private final FloatBuffer observation;
    private final DoubleBuffer action;

    SharedArrays(int users, int mounts) {
        if ((long) users * mounts > MAX_LINKS) {
            throw Place.option("max_users")
                    .error(users + " users are too many for an observation of " + mounts + " mounts; the limit is "
                            + MAX_LINKS / mounts);
        }
        this.users = users;
        this.mounts = mounts;
        int size = 0;
        for (Feature feature : Feature.values()) {
            offsets.put(feature, size);
            size += feature.size(users, mounts);
        }
        observation = direct(size * Float.BYTES).asFloatBuffer();
        action = direct((mounts * TARGET_SIZE + users * DEMAND_SIZE) * Double.BYTES)
                .asDoubleBuffer();
    }

    static ByteBuffer direct(int bytes) {
        return ByteBuffer.allocateDirect(bytes).order(ByteOrder.nativeOrder());
    }

    /** How many users have a row at most. */
    public int users() {
        return users;
    }

    public int mounts() {
        return mounts;
    }

    public FloatBuffer observation() {
        return observation;
    }

    public DoubleBuffer action() {
        return action;
    }

    /** Where a row of a feature starts in the observation. */
    public int offset(Feature feature, int row) {
        return Objects.requireNonNull(offsets.get(feature)) + row * feature.columns(mounts);
    }
}
