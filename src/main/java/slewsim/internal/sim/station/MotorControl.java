package slewsim.internal.sim.station;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.actuator.Actuator;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.Motor;
import slewsim.internal.geometry.Directions;
import slewsim.internal.numeric.Nanos;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.sim.event.EventQueue;
import slewsim.internal.sim.event.EventQueue.Phase;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.Listener;
import slewsim.policy.Command;

/** The array's motors in a run: it carries out commands at their times, and keeps count of the turning. */
final class MotorControl {
    /** A command on the run's clock. */
    private record Due(long nanos, Command command) {}

    /** Turning so far, as means over the antennas. */
    record Effort(double turningS, double turnedRad) {
        Effort since(Effort earlier) {
            return new Effort(Math.max(0, turningS - earlier.turningS), Math.max(0, turnedRad - earlier.turnedRad));
        }
    }

    private final String station;
    private final EventQueue events;
    private final Listener listener;
    private final Motor[] motors;
    private final Deque<Due> pending = new ArrayDeque<>();
    private final boolean motorless;
    private boolean placed;
    private double earlierTurningS;

    MotorControl(String station, StationHardware hardware, List<Motor> start, EventQueue events, Listener listener) {
        this.station = station;
        this.events = events;
        this.listener = listener;
        this.motors = start.toArray(Motor[]::new);
        this.motorless = hardware.actuator().drive() == Drive.NONE;
    }

    /** Sets the mounts by hand, before the run. That is reported as a move that takes no time. */
    void place(List<Vector3D> boresights, Actuator actuator) {
        for (int k = 0; k < motors.length; k++) {
            Motor before = motors[k];
            motors[k] = actuator.restingAlong(boresights.get(k));
            if (!motorless && !Directions.same(before.target(), motors[k].target())) {
                listener.antennaCommanded(new AntennaMove(0, 0, station, k, before, motors[k]));
            }
        }
    }

    /** The live array, not a copy. */
    Motor[] motors() {
        return motors;
    }

    /** Why these commands cannot be obeyed, if there are no motors. The first plan may still say where the mounts stand. */
    Optional<String> fault(List<Command> commands) {
        if (!motorless) {
            return Optional.empty();
        }
        Motor[] standing = placed ? motors : placedBy(commands);
        return commands.stream()
                .filter(command -> !Directions.same(command.target(), standing[command.antenna()].target()))
                .findFirst()
                .map(command -> "it turns antenna " + command.antenna()
                        + ", but actuator.mount is none; only the first plan may place the antennas, at its start");
    }

    /** Takes a new plan's commands, whose times count from now, in place of those still pending. */
    void replace(List<Command> commands) {
        placed = true;
        if (motorless) {
            System.arraycopy(placedBy(commands), 0, motors, 0, motors.length);
            return;
        }
        pending.clear();
        for (Command command : commands) {
            long inNanos = Math.min(Nanos.floor(command.atS()), Long.MAX_VALUE - events.nowNanos());
            pending.add(new Due(events.nowNanos() + inNanos, command));
        }
    }

    /**
     * Puts the commands that are due in a frame on the event queue.
     *
     * @param beforeChange runs before a motor changes, to settle what was received under its old motion
     */
    void schedule(long frame, long endNanos, Runnable beforeChange) {
        while (!pending.isEmpty() && pending.getFirst().nanos() < endNanos) {
            long nanos = pending.getFirst().nanos();
            List<Command> together = new ArrayList<>();
            while (!pending.isEmpty() && pending.getFirst().nanos() == nanos) {
                together.add(pending.removeFirst().command());
            }
            events.at(
                    nanos,
                    Phase.ANTENNA_COMMAND,
                    () -> together.forEach(command -> obey(frame, command, beforeChange)));
        }
    }

    /** The longest that any antenna's latest move, settling included, overlaps an interval. */
    double turningS(double fromS, double toS) {
        double longestS = 0;
        for (Motor motor : motors) {
            longestS = Math.max(longestS, Math.min(toS, motor.readyAtS()) - Math.max(fromS, motor.commandedAtS()));
        }
        return longestS;
    }

    Effort effort() {
        double nowS = events.nowS();
        double turningS = earlierTurningS;
        double turnedRad = 0;
        for (Motor motor : motors) {
            turningS += busyS(motor, nowS);
            turnedRad += motor.turnedRad(nowS);
        }
        return new Effort(turningS / motors.length, turnedRad / motors.length);
    }

    /** The mounts where the commands at a plan's start put them. */
    private Motor[] placedBy(List<Command> commands) {
        Motor[] standing = motors.clone();
        for (Command command : commands) {
            if (command.atS() == 0) {
                standing[command.antenna()] = standing[command.antenna()].commanded(0, command.target());
            }
        }
        return standing;
    }

    private void obey(long frame, Command command, Runnable beforeChange) {
        int antenna = command.antenna();
        double nowS = events.nowS();
        Motor before = motors[antenna];
        Motor after = before.commanded(nowS, command.target());
        if (after.equals(before)) {
            return;
        }
        beforeChange.run();
        earlierTurningS += busyS(before, nowS);
        motors[antenna] = after;

        listener.antennaCommanded(new AntennaMove(frame, nowS, station, antenna, before, after));
        long readyNanos = Math.max(events.nowNanos(), Nanos.nearest(after.readyAtS()));
        events.at(readyNanos, Phase.ANTENNA_READY, () -> {
            if (motors[antenna].equals(after)) {
                listener.antennaReady(events.nowS(), station, antenna);
            }
        });
    }

    private static double busyS(Motor motor, double nowS) {
        return Math.min(nowS, motor.readyAtS()) - motor.commandedAtS();
    }
}
