package slewsim.internal.solver.group;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Orientation;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.internal.radio.link.Link;
import slewsim.internal.solver.group.Column.Timed;

/** Where the antennas stand while a group transmits, and so which channels its members have. Users are known by index. */
public abstract sealed class GroupChannels permits GroupChannels.Held, SubarrayPointing {
    /** The channels that a group can expect, whichever comes before it. */
    abstract ChannelVector[] of(int[] members);

    /** Groups that run in this order, with the boresights and the channels that they then have. */
    abstract List<Timed> pointed(List<Timed> groups);

    /** The groups in the order in which they should run. */
    List<Timed> ordered(List<Timed> groups) {
        return groups;
    }

    /** Whether a group's channels depend on the group before it. */
    boolean dependsOnOrder() {
        return false;
    }

    /** One pointing for all groups. */
    public static final class Held extends GroupChannels {
        private final List<Vector3D> boresights;
        private final ChannelVector[] channels;

        Held(List<Vector3D> boresights, ChannelVector... channels) {
            this.boresights = List.copyOf(boresights);
            this.channels = channels;
        }

        /** A mount along the zero vector is mute. */
        public static Held along(List<Vector3D> boresights, MountedArray mounted, List<Link> links) {
            @Nullable Orientation[] turned = new Orientation[boresights.size()];
            Arrays.setAll(
                    turned,
                    k -> boresights.get(k).equals(Vector3D.ZERO)
                            ? null
                            : mounted.mount().orientation(boresights.get(k)));
            return new Held(
                    boresights, links.stream().map(link -> link.vector(turned)).toArray(ChannelVector[]::new));
        }

        /** Each user's. */
        public ChannelVector[] channels() {
            return channels;
        }

        @Override
        ChannelVector[] of(int[] members) {
            ChannelVector[] own = new ChannelVector[members.length];
            Arrays.setAll(own, i -> channels[members[i]]);
            return own;
        }

        @Override
        List<Timed> pointed(List<Timed> groups) {
            return groups.stream()
                    .map(group -> new Timed(group.column().along(boresights), group.lengthS()))
                    .toList();
        }
    }
}
