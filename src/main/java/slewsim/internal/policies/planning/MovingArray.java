package slewsim.internal.policies.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.geometry.Directions;
import slewsim.policy.Antenna;
import slewsim.policy.Command;
import slewsim.policy.GroupSolvers;
import slewsim.policy.Hardware;
import slewsim.policy.Observation;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/** The antennas as they obey a plan's commands. Times count from the frame's start, and never go back. */
public final class MovingArray {
    /** While antennas receive on the move, a planned rate is set anew at steps of this share of the beam's reach. */
    private static final double STEP = 0.25;

    private static final int MOST_STEPS = 32;

    /** Neighbouring parts of a slot make one slot, at the lowest of their γ, while they differ by less than this. */
    private static final double ALIKE = 0.02;

    private final Hardware hardware;
    private final Antenna[] antennas;
    private final Deque<Command> pending;

    /** {@code commands} are in the order of their times. */
    public MovingArray(Observation seen, List<Command> commands) {
        this.hardware = seen.hardware();
        this.antennas = seen.antennas().toArray(Antenna[]::new);
        this.pending = new ArrayDeque<>(commands);
    }

    /**
     * If rates are planned, the plan with its slots cut where γ changes, so that each states a γ that holds all through
     * it. Nobody then transmits while no antenna listens.
     */
    static Plan withSafeRates(Forecast forecast, Plan plan) {
        if (!forecast.seen().hardware().plansRates()) {
            return plan;
        }
        MovingArray array = new MovingArray(forecast.seen(), plan.commands());
        Plan.Builder safe = plan.toBuilder().withoutSlots();
        Map<Double, List<Slot>> groups = plan.slots().stream()
                .collect(Collectors.groupingBy(Slot::startS, LinkedHashMap::new, Collectors.toList()));
        for (List<Slot> group : groups.values()) {
            array.parts(forecast, group).stream()
                    .flatMap(parts -> joined(parts).stream())
                    .filter(part -> part.snrPerWatt() > 0)
                    .forEach(safe::slot);
        }
        return safe.build();
    }

    /** A user's γ at an instant. */
    public double snrPerWatt(User user, double atS) {
        return snrPerWatt(user, boresightsAt(atS));
    }

    /** Where the antennas are at an instant, whether or not they receive. */
    public List<Vector3D> reachedAt(double atS) {
        advanceTo(atS);
        return Stream.of(antennas).map(antenna -> antenna.boresightAt(atS)).toList();
    }

    /** Each antenna's boresight at an instant, or null for one that is mute. */
    @Nullable
    Vector3D[] boresightsAt(double atS) {
        advanceTo(atS);
        @Nullable Vector3D[] boresights = new Vector3D[antennas.length];
        for (int k = 0; k < antennas.length; k++) {
            boresights[k] = listens(k, atS) ? antennas[k].boresightAt(atS) : null;
        }
        return boresights;
    }

    static double snrPerWatt(User user, @Nullable Vector3D[] boresights) {
        double sum = 0;
        for (int k = 0; k < boresights.length; k++) {
            Vector3D boresight = boresights[k];
            sum += boresight == null ? 0 : user.snrPerWatt(k, boresight);
        }
        return sum;
    }

    private List<List<Slot>> parts(Forecast forecast, List<Slot> group) {
        Slot slot = group.get(0);
        List<List<Slot>> parts =
                group.stream().<List<Slot>>map(member -> new ArrayList<>()).toList();
        for (double fromS = slot.startS(); fromS < slot.endS(); ) {
            advanceTo(fromS);
            double untilS = Math.min(slot.endS(), nextChangeS(fromS));
            int steps = steps(fromS, untilS);
            double stepS = (untilS - fromS) / steps;
            boolean steady = Stream.of(antennas).allMatch(antenna -> antenna.readyAtS() <= slot.startS());
            for (int i = 0; i < steps; i++) {
                double startS = fromS + i * stepS;
                double[] least = group.size() == 1
                        ? new double[] {
                            leastGain(forecast, forecast.indexOf(slot.user()), fromS, startS, startS + stepS)
                        }
                        : leastSinrs(forecast, group, fromS, startS, startS + stepS);
                for (int j = 0; j < least.length; j++) {
                    Slot own = group.get(j);
                    parts.get(j)
                            .add(new Slot(
                                    own.user(),
                                    startS,
                                    stepS,
                                    own.powerW(),
                                    steady ? Math.min(least[j], own.snrPerWatt()) : least[j]));
                }
            }
            fromS = untilS;
        }
        return parts;
    }

    /** A beam that sweeps a short way gives least at one end of it, and so does one that a user crosses. */
    private double leastGain(Forecast forecast, int user, double changedS, double fromS, double untilS) {
        User first = forecast.userAt(user, fromS);
        User last = forecast.userAt(user, untilS);
        double sum = 0;
        List<Vector3D> worst = new ArrayList<>(Collections.nCopies(antennas.length, Vector3D.ZERO));
        for (int k = 0; k < antennas.length; k++) {
            if (listens(k, changedS)) {
                Vector3D from = antennas[k].boresightAt(fromS);
                Vector3D until = antennas[k].boresightAt(untilS);
                double before = first.snrPerWatt(k, from);
                double after = last.snrPerWatt(k, until);
                sum += Math.min(before, after);
                worst.set(k, before < after ? from : until);
            }
        }
        if (!hardware.isAnalog()) {
            return sum;
        }
        GroupSolvers groups = forecast.seen().groups();
        double[] watt = {1};
        return Math.min(groups.sinrs(List.of(first), watt, worst)[0], groups.sinrs(List.of(last), watt, worst)[0]);
    }

    private boolean listens(int antenna, double atS) {
        return !hardware.mutesWhileMoving() || antennas[antenna].readyAtS() <= atS;
    }

    private void advanceTo(double atS) {
        while (!pending.isEmpty() && pending.getFirst().atS() <= atS) {
            Command command = pending.removeFirst();
            antennas[command.antenna()] = antennas[command.antenna()].commanded(command.atS(), command.target());
        }
    }

    /** Each member's SINR per watt at the worse end of a step. */
    private double[] leastSinrs(Forecast forecast, List<Slot> group, double changedS, double fromS, double untilS) {
        double[] powersW = group.stream().mapToDouble(Slot::powerW).toArray();
        double[] least = new double[group.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (double atS : new double[] {fromS, untilS}) {
            double[] sinrs = forecast.seen()
                    .groups()
                    .sinrs(
                            group.stream()
                                    .map(slot -> forecast.userAt(forecast.indexOf(slot.user()), atS))
                                    .toList(),
                            powersW,
                            IntStream.range(0, antennas.length)
                                    .mapToObj(k -> listens(k, changedS) ? antennas[k].boresightAt(atS) : Vector3D.ZERO)
                                    .toList());
            Arrays.setAll(least, j -> Math.min(least[j], sinrs[j] / powersW[j]));
        }
        return least;
    }

    private double nextChangeS(double nowS) {
        double nextS = pending.isEmpty()
                ? Double.POSITIVE_INFINITY
                : pending.getFirst().atS();
        for (Antenna antenna : antennas) {
            nextS = antenna.readyAtS() > nowS ? Math.min(nextS, antenna.readyAtS()) : nextS;
        }
        return nextS;
    }

    private int steps(double fromS, double untilS) {
        if (hardware.mutesWhileMoving()) {
            return 1;
        }
        double widestRad = 0;
        for (Antenna antenna : antennas) {
            widestRad = Math.max(widestRad, Directions.angle(antenna.boresightAt(fromS), antenna.boresightAt(untilS)));
        }
        return (int) Math.min(
                MOST_STEPS, 1 + widestRad / (STEP * Scales.turns(hardware).reachRad()));
    }

    private static List<Slot> joined(List<Slot> parts) {
        List<Slot> slots = new ArrayList<>();
        double most = 0;
        for (Slot part : parts) {
            Slot last = slots.isEmpty() ? part : slots.get(slots.size() - 1);
            double least = Math.min(last.snrPerWatt(), part.snrPerWatt());
            most = Math.max(most, part.snrPerWatt());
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
