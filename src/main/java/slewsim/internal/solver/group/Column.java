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
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Column(int[] members, ChannelVector[] channels, double[] powersW, double[] perWatt) {
    /** One that runs for a time. */
    record Timed(Column column, double lengthS) {}

    static Column of(int[] members, ChannelVector[] channels, double[] powersW, GroupSinr sinr) {
        return new Column(members, channels, powersW, sinr.perWatt(channels, powersW));
    }

    int size() {
        return members.length;
    }

    Column withPowers(double[] otherW, GroupSinr sinr) {
        return of(members, channels, otherW, sinr);
    }

    /** With every power times a factor. */
    Column scaled(double factor, GroupSinr sinr) {
        return withPowers(MathArrays.scale(factor, powersW), sinr);
    }

    /** As a schedule shows it, with the SINRs that the receiver itself would find. */
    Schedule.Group published(GroupSinr sinr, double lengthS, List<Vector3D> boresights) {
        ChannelVector[] decoded = new ChannelVector[size()];
        double[] watts = new double[size()];
        for (int i = 0; i < size(); i++) {
            decoded[i] = channels[size() - 1 - i];
            watts[i] = powersW[size() - 1 - i];
        }
        double[] received = sinr.expected(decoded, watts);
        List<Schedule.Member> listed = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            listed.add(new Schedule.Member(members[size() - 1 - i], watts[i], received[i]));
        }
        return new Schedule.Group(lengthS, listed, boresights);
    }
}
