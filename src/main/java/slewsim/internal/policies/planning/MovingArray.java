package slewsim.internal.policies.planning;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Antenna;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.User;

/** The antennas as they obey a plan's commands. Times count from the frame's start, and never go back. */
public final class MovingArray {
    private final boolean mutes;
    private final Antenna[] antennas;
    private final Deque<Command> pending;

    /** {@code commands} are in the order of their times. */
    public MovingArray(Observation seen, List<Command> commands) {
        this.mutes = seen.hardware().mutesWhileMoving();
        this.antennas = seen.antennas().toArray(Antenna[]::new);
        this.pending = new ArrayDeque<>(commands);
    }

    /** A user's γ at an instant. */
    public double snrPerWatt(User user, double atS) {
        advanceTo(atS);
        double sum = 0;
        for (int k = 0; k < antennas.length; k++) {
            if (!mutes || antennas[k].readyAtS() <= atS) {
                sum += user.snrPerWatt(k, antennas[k].boresightAt(atS));
            }
        }
        return sum;
    }

    /** Where the commands so far lead. */
    public List<Vector3D> targets() {
        return Stream.of(antennas).map(Antenna::target).toList();
    }

    private void advanceTo(double atS) {
        while (!pending.isEmpty() && pending.getFirst().atS() <= atS) {
            Command command = pending.removeFirst();
            antennas[command.antenna()] = antennas[command.antenna()].commanded(command.atS(), command.target());
        }
    }
}
