package slewsim.internal.policies.staggered;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.SlotInterval;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.policy.Antenna;
import slewsim.policy.Command;
import slewsim.policy.Hardware;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/**
 * Writes a candidate's first frame out as a plan. The commands are tried on the antennas, and each slot is cut into slots
 * where γ changes, so that every slot states a γ that holds all through it. Nobody transmits while no antenna listens.
 */
final class PlanWriter {
    /** Neighbouring parts of a slot make one slot, at the lowest of their γ, while they differ by less than this. */
    private static final double ALIKE = 0.02;

    /** While antennas receive on the move, γ is sampled at steps of this share of the beam's reach. */
    private static final double STEP = 0.25;

    private static final int MOST_STEPS = 32;

    private final Hardware hardware;
    private final Plan.Builder plan;
    private final List<Antenna> antennas;
    private final Deque<Command> pending;

    private PlanWriter(Observation seen, Plan.Builder plan) {
        this.hardware = seen.hardware();
        this.plan = plan;
        this.antennas = new ArrayList<>(seen.antennas());
        this.pending = new ArrayDeque<>(plan.build().commands());
    }

    /** The plan with a candidate's commands, and the slots of a schedule for its first frame. */
    static Plan of(Forecast forecast, Candidate candidate, TdmaSchedule schedule) {
        Plan.Builder plan = schedule.computing("staggered");
        candidate.commands().forEach(command -> plan.command(command.antenna(), command.atS(), command.target()));
        PlanWriter writer = new PlanWriter(forecast.seen(), plan);
        for (SlotInterval interval : schedule.intervals()) {
            writer.write(
                    interval,
                    forecast.userAt(interval.user(), interval.middleS()),
                    schedule.share(interval.user()).powerW());
        }
        return plan.build();
    }

    private void write(SlotInterval interval, User user, double powerW) {
        List<Slot> parts = new ArrayList<>();
        double fromS = interval.startS();
        while (fromS < interval.endS()) {
            double untilS = FastMath.min(interval.endS(), advanceTo(fromS));
            int steps = steps(fromS, untilS);
            double stepS = (untilS - fromS) / steps;
            for (int i = 0; i < steps; i++) {
                double startS = fromS + i * stepS;
                parts.add(new Slot(user.id(), startS, stepS, powerW, leastGain(user, startS, startS + stepS)));
            }
            fromS = untilS;
        }
        joined(parts).stream().filter(slot -> slot.snrPerWatt() > 0).forEach(plan::slot);
    }

    /** Gives the antennas the commands that are due by a time, and returns the time of the next change. */
    private double advanceTo(double nowS) {
        while (!pending.isEmpty() && pending.getFirst().atS() <= nowS) {
            Command command = pending.removeFirst();
            antennas.set(command.antenna(), antennas.get(command.antenna()).commanded(command.atS(), command.target()));
        }
        double nextS = pending.isEmpty()
                ? Double.POSITIVE_INFINITY
                : pending.getFirst().atS();
        for (Antenna antenna : antennas) {
            if (antenna.readyAtS() > nowS) {
                nextS = FastMath.min(nextS, antenna.readyAtS());
            }
        }
        return nextS;
    }

    private int steps(double fromS, double untilS) {
        if (hardware.mutesWhileMoving()) {
            return 1;
        }
        double widestRad = 0;
        for (Antenna antenna : antennas) {
            widestRad =
                    FastMath.max(widestRad, Vector3D.angle(antenna.boresightAt(fromS), antenna.boresightAt(untilS)));
        }
        return (int) FastMath.min(MOST_STEPS, 1 + widestRad / (STEP * Turn.reachRad(hardware)));
    }

    /** A beam that sweeps a short way gives least at one end of it. */
    private double leastGain(User user, double fromS, double untilS) {
        double sum = 0;
        for (int k = 0; k < antennas.size(); k++) {
            Antenna antenna = antennas.get(k);
            if (antenna.readyAtS() <= fromS) {
                sum += user.snrPerWatt(k, antenna.target());
            } else if (!hardware.mutesWhileMoving()) {
                sum += FastMath.min(
                        user.snrPerWatt(k, antenna.boresightAt(fromS)),
                        user.snrPerWatt(k, antenna.boresightAt(untilS)));
            }
        }
        return sum;
    }

    private static List<Slot> joined(List<Slot> parts) {
        List<Slot> slots = new ArrayList<>();
        double most = 0;
        for (Slot part : parts) {
            Slot last = slots.isEmpty() ? part : slots.get(slots.size() - 1);
            double least = FastMath.min(last.snrPerWatt(), part.snrPerWatt());
            most = FastMath.max(most, part.snrPerWatt());
            if (!slots.isEmpty() && least >= (1 - ALIKE) * most) {
                double lengthS = part.endS() - last.startS();
                slots.set(slots.size() - 1, new Slot(last.user(), last.startS(), lengthS, last.powerW(), least));
            } else {
                slots.add(part);
                most = part.snrPerWatt();
            }
        }
        return slots;
    }
}
