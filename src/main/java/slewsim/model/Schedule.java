package slewsim.model;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * A frame shared out among groups of users who transmit at once. Under TDMA each group has one member.
 *
 * @param groups in the order in which they run, back to back
 * @param allocation each user's sums: its air time, its mean power meanwhile, its CPU speed and its bits
 */
public record Schedule(List<Group> groups, Allocation allocation) {
    /**
     * Users who transmit at once.
     *
     * @param members in the order of decoding
     * @param boresights where the antennas are to stand meanwhile
     */
    public record Group(double lengthS, List<Member> members, List<Vector3D> boresights) {
        /** Copies the lists. */
        public Group {
            members = List.copyOf(members);
            boresights = List.copyOf(boresights);
        }
    }

    /**
     * One user of a group.
     *
     * @param user its index among the observation's users
     * @param sinrPerWatt the SINR that it is expected to get, over its power
     */
    public record Member(int user, double powerW, double sinrPerWatt) {}

    /** Copies the list. */
    public Schedule {
        groups = List.copyOf(groups);
    }
}
