package slewsim.internal.solver.group;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;

/** Where the antennas stand while a group transmits, and so which channels its members have. Users are known by index. */
public interface GroupChannels {
    /** The antennas during one group, and its members' channels there. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Pointed(List<Vector3D> boresights, ChannelVector[] channels) {}

    /** The channels that a group can expect, whichever comes before it. */
    ChannelVector[] of(int[] members);

    /** The antennas during groups that run in this order. */
    List<Pointed> during(List<int[]> groups);

    /** The order in which these groups should run. */
    default List<Integer> order(List<int[]> groups) {
        return IntStream.range(0, groups.size()).boxed().toList();
    }

    /** Whether a group's channels depend on the group before it. */
    default boolean dependsOnOrder() {
        return false;
    }

    /** One pointing for all groups. */
    record Held(List<Vector3D> boresights, List<ChannelVector> channels) implements GroupChannels {
        /** A mount along the zero vector is mute. */
        public static Held along(List<Vector3D> boresights, MountedArray mounted, List<Link> links) {
            @Nullable Orientation[] turned = new Orientation[boresights.size()];
            Arrays.setAll(
                    turned,
                    k -> boresights.get(k).equals(Vector3D.ZERO)
                            ? null
                            : mounted.mount().orientation(boresights.get(k)));
            return new Held(
                    List.copyOf(boresights),
                    links.stream().map(link -> link.vector(turned)).toList());
        }

        @Override
        public ChannelVector[] of(int[] members) {
            ChannelVector[] own = new ChannelVector[members.length];
            for (int i = 0; i < own.length; i++) {
                own[i] = channels.get(members[i]);
            }
            return own;
        }

        @Override
        public List<Pointed> during(List<int[]> groups) {
            return groups.stream()
                    .map(members -> new Pointed(boresights, of(members)))
                    .toList();
        }
    }
}
