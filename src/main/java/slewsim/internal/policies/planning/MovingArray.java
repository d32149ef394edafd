package slewsim.internal.policies.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.policy.Antenna;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.User;

/**
 * The antennas as they would obey commands, by the model of the motors that the simulator runs. Times count from the frame's
 * start, and never go back.
 */
public final class MovingArray {
    private final boolean mutes;
    private final List<Antenna> antennas;
    private final Deque<Command> pending;

    /** Without any command yet. */
    public MovingArray(Observation seen) {
        this(seen, List.of());
    }

    /** {@code commands} are in the order of their times. */
    public MovingArray(Observation seen, List<Command> commands) {
        this.mutes = seen.hardware().mutesWhileMoving();
        this.antennas = new ArrayList<>(seen.antennas());
        this.pending = new ArrayDeque<>(commands);
    }

    /** Sends every antenna to its target. */
    public MovingArray send(double atS, List<Vector3D> targets) {
        for (int k = 0; k < targets.size(); k++) {
            antennas.set(k, antennas.get(k).commanded(atS, targets.get(k)));
        }
        return this;
    }

    /** Obeys the commands up to an instant. */
    public MovingArray advanceTo(double atS) {
        while (!pending.isEmpty() && pending.getFirst().atS() <= atS) {
            Command command = pending.removeFirst();
            antennas.set(command.antenna(), antennas.get(command.antenna()).commanded(command.atS(), command.target()));
        }
        return this;
    }

    /** As the commands so far have left them. */
    List<Antenna> antennas() {
        return antennas;
    }

    /** When the last antenna is ready; 0 if all are. */
    public double readyAtS() {
        double lastS = 0;
        for (Antenna antenna : antennas) {
            lastS = Math.max(lastS, antenna.readyAtS());
        }
        return lastS;
    }

    /** When a command next comes, or an antenna gets ready. */
    double nextChangeS(double nowS) {
        double nextS = pending.isEmpty()
                ? Double.POSITIVE_INFINITY
                : pending.getFirst().atS();
        for (Antenna antenna : antennas) {
            nextS = antenna.readyAtS() > nowS ? Math.min(nextS, antenna.readyAtS()) : nextS;
        }
        return nextS;
    }

    /** Where the antennas are at an instant, whether or not they receive. */
    public List<Vector3D> reachedAt(double atS) {
        advanceTo(atS);
        return boresights(atS, Double.POSITIVE_INFINITY);
    }

    /** Where the antennas are at an instant, with the zero vector for one that is mute. */
    List<Vector3D> listeningAt(double atS) {
        advanceTo(atS);
        return boresights(atS, atS);
    }

    /** Where the commands so far have the antennas at an instant, with the zero vector for one that is mute at {@code muteAtS}. */
    List<Vector3D> boresights(double atS, double muteAtS) {
        List<Vector3D> boresights = new ArrayList<>(antennas.size());
        antennas.forEach(antenna ->
                boresights.add(mutes && antenna.readyAtS() > muteAtS ? Vector3D.ZERO : antenna.boresightAt(atS)));
        return boresights;
    }

    /** A user's γ at an instant. */
    public double snrPerWatt(User user, double atS) {
        return snrPerWatt(user, listeningAt(atS));
    }

    static double snrPerWatt(User user, List<Vector3D> listening) {
        double sum = 0;
        for (int k = 0; k < listening.size(); k++) {
            sum += snrPerWatt(user, k, listening.get(k));
        }
        return sum;
    }

    static double snrPerWatt(User user, int antenna, Vector3D listening) {
        return listening.equals(Vector3D.ZERO) ? 0 : user.snrPerWatt(antenna, listening);
    }
}
