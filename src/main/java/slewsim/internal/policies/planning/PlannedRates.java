package slewsim.internal.policies.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.geometry.Directions;
import slewsim.internal.solver.pointing.Turn;
import slewsim.policy.Antenna;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.User;

/**
 * Makes a plan safe for planned rates. Its slots are cut where γ changes, so that each states a γ that holds all through it.
 * Nobody then transmits while no antenna listens.
 */
final class PlannedRates {
    /** While antennas receive on the move, a planned rate is set anew at steps of this share of the beam's reach. */
    private static final double STEP = 0.25;

    private static final int MOST_STEPS = 32;

    /** Neighbouring parts of a slot make one slot, at the lowest of their γ, while they differ by less than this. */
    private static final double ALIKE = 0.02;

    /** Where the antennas that listen are at a time. */
    private record Instant(double atS, List<Vector3D> listening) {}

    private final Forecast forecast;
    private final MovingArray array;

    private PlannedRates(Forecast forecast, Plan plan) {
        this.forecast = forecast;
        this.array = new MovingArray(forecast.seen(), plan.commands());
    }

    /** The plan itself unless rates are planned. */
    static Plan safe(Forecast forecast, Plan plan) {
        if (!forecast.seen().hardware().plansRates()) {
            return plan;
        }
        PlannedRates rates = new PlannedRates(forecast, plan);
        Plan.Builder safe = plan.toBuilder().withoutSlots();
        plan.slots().stream()
                .collect(Collectors.groupingBy(Slot::startS, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(group -> rates.parts(group).stream()
                        .flatMap(parts -> joined(parts).stream())
                        .filter(part -> part.snrPerWatt() > 0)
                        .forEach(safe::slot));
        return safe.build();
    }

    /** For each member of a group, the parts of its slot. */
    private List<List<Slot>> parts(List<Slot> group) {
        Slot slot = group.get(0);
        List<List<Slot>> parts =
                group.stream().<List<Slot>>map(member -> new ArrayList<>()).toList();
        for (double fromS = slot.startS(); fromS < slot.endS(); ) {
            double untilS = Math.min(slot.endS(), array.advanceTo(fromS).nextChangeS(fromS));
            int steps = steps(fromS, untilS);
            double stepS = (untilS - fromS) / steps;
            boolean steady = array.readyAtS() <= slot.startS();
            for (int i = 0; i < steps; i++) {
                double startS = fromS + i * stepS;
                Instant first = new Instant(startS, array.boresights(startS, fromS));
                Instant last = new Instant(startS + stepS, array.boresights(startS + stepS, fromS));
                double[] least = leastGains(group, first, last);
                for (int j = 0; j < least.length; j++) {
                    Slot own = group.get(j);
                    double snrPerWatt = steady ? Math.min(least[j], own.snrPerWatt()) : least[j];
                    parts.get(j).add(new Slot(own.user(), startS, stepS, own.powerW(), snrPerWatt));
                }
            }
            fromS = untilS;
        }
        return parts;
    }

    /** Each member's SINR per watt. A beam that sweeps a short way gives least at one end of it, and so does one that a user crosses. */
    private double[] leastGains(List<Slot> group, Instant first, Instant last) {
        if (group.size() > 1) {
            return leastSinrs(group, first, last);
        }
        User early = user(group.get(0), first);
        User late = user(group.get(0), last);
        double sum = 0;
        List<Vector3D> worst = new ArrayList<>();
        for (int k = 0; k < first.listening().size(); k++) {
            double before = MovingArray.snrPerWatt(early, k, first.listening().get(k));
            double after = MovingArray.snrPerWatt(late, k, last.listening().get(k));
            sum += Math.min(before, after);
            worst.add((before < after ? first : last).listening().get(k));
        }
        return forecast.seen().hardware().isAnalog()
                ? leastSinrs(group, new Instant(first.atS(), worst), new Instant(last.atS(), worst))
                : new double[] {sum};
    }

    private double[] leastSinrs(List<Slot> group, Instant first, Instant last) {
        double[] powersW = group.stream().mapToDouble(Slot::powerW).toArray();
        double[] least = new double[group.size()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Instant instant : List.of(first, last)) {
            List<User> members = group.stream().map(slot -> user(slot, instant)).toList();
            double[] sinrs = forecast.seen().groups().sinrs(members, powersW, instant.listening());
            Arrays.setAll(least, j -> Math.min(least[j], sinrs[j] / powersW[j]));
        }
        return least;
    }

    private User user(Slot slot, Instant instant) {
        return forecast.userAt(forecast.indexOf(slot.user()), instant.atS());
    }

    private int steps(double fromS, double untilS) {
        Turn.Model turns = Scales.turns(forecast.seen().hardware());
        if (turns.mutes()) {
            return 1;
        }
        double widestRad = 0;
        for (Antenna antenna : array.antennas()) {
            widestRad = Math.max(widestRad, Directions.angle(antenna.boresightAt(fromS), antenna.boresightAt(untilS)));
        }
        return (int) Math.min(MOST_STEPS, 1 + widestRad / (STEP * turns.reachRad()));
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
