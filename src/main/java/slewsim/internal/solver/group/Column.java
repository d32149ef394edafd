package slewsim.internal.solver.group;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import slewsim.internal.radio.link.ChannelVector;
import slewsim.model.Schedule;

/**
 * A group at certain powers: a column of the scheduler's linear programme. The last member is decoded first.
 *
 * @param perWatt each member's SINR per watt
 * @param boresights none until {@link GroupChannels#pointed} gives it some
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Column(
        GroupSinr sinr,
        int[] members,
        ChannelVector[] channels,
        double[] powersW,
        double[] perWatt,
        List<Vector3D> boresights) {
    /** One that runs for a time.  */
    record Timed(Column column, double lengthS) {
        /** As a schedule shows it, in the order of decoding and with the SINRs that the receiver itself would find. */
        Schedule.Group published() {
            double[] perWatt = column.sinr.expected(column.channels, column.powersW);
            List<Schedule.Member> members = new ArrayList<>();
            for (int i = column.size() - 1; i >= 0; i--) {
                members.add(new Schedule.Member(column.members[i], column.powersW[i], perWatt[i]));
            }
            return new Schedule.Group(lengthS, members, column.boresights);
        }
    }

    Column(GroupSinr sinr, int[] members, ChannelVector[] channels, double[] powersW) {
        this(sinr, members, channels, powersW, sinr.perWatt(channels, powersW), List.of());
    }

    int size() {
        return members.length;
    }

    boolean holds(int user) {
        for (int member : members) {
            if (member == user) {
                return true;
            }
        }
        return false;
    }

    Column withPowers(double[] otherW) {
        return new Column(sinr, members, channels, otherW);
    }

    Column withChannels(ChannelVector[] others) {
        return new Column(sinr, members, others, powersW);
    }

    /** With every power times a factor. */
    Column scaled(double factor) {
        return withPowers(MathArrays.scale(factor, powersW));
    }

    Column along(List<Vector3D> pointing) {
        return new Column(sinr, members, channels, powersW, perWatt, pointing);
    }
}
