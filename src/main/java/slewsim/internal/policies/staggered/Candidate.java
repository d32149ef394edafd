package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.planning.ShortfallRepair;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.Plan;

/** A schedule for each frame of the horizon, a timetable for each antenna, and the bits that they carry together. */
final class Candidate {
    /** The share of γ that a refit holds back from a user who gets just enough, since the timetables will change. */
    private static final double RESERVE = 0.2;

    private final Horizon horizon;
    private final List<TdmaSchedule> schedules;
    private final List<Timetable> timetables;
    private final List<ScheduledSlot> slots;

    /** Worked out on first use: many candidates are only rerouted. */
    private double @Nullable [][] bits;

    private Candidate(Horizon horizon, List<TdmaSchedule> schedules, List<Timetable> timetables) {
        this(horizon, schedules, ScheduledSlot.of(schedules), timetables);
    }

    private Candidate(
            Horizon horizon, List<TdmaSchedule> schedules, List<ScheduledSlot> slots, List<Timetable> timetables) {
        this.horizon = horizon;
        this.schedules = schedules;
        this.slots = slots;
        this.timetables = timetables;
    }

    /** The static pointing, with its slots in the horizon's order. */
    static Candidate atHome(Horizon horizon) {
        return new Candidate(
                horizon,
                thereAndBack(horizon, horizon.order(), horizon::gainsAtHome),
                IntStream.range(0, horizon.antennas())
                        .mapToObj(k -> Timetable.homeward(horizon.aims(k)))
                        .toList());
    }

    /** The slots that these users would get if turning were free, and no timetables yet. */
    static Candidate aimed(Horizon horizon, List<Integer> order) {
        return new Candidate(
                horizon,
                thereAndBack(horizon, order, f -> TdmaSchedule.aimedGains(horizon.frame(f))),
                Collections.nCopies(horizon.antennas(), Timetable.NONE));
    }

    /** This frame's schedule. */
    TdmaSchedule schedule() {
        return schedules.get(0);
    }

    /** This frame's commands, with the slots of a schedule. */
    Plan plan(TdmaSchedule schedule) {
        Plan.Builder plan = schedule.serving("staggered");
        for (int k = 0; k < timetables.size(); k++) {
            for (Timetable.Stay stay : timetables.get(k).stays()) {
                if (stay.commandS() < horizon.frameS()) {
                    plan.command(k, stay.commandS(), horizon.aims(k).target(stay.aim()));
                }
            }
        }
        return plan.build();
    }

    /** Over the whole horizon. Only this frame's minimums count: the next frame will get a plan of its own. */
    Utility utility() {
        return utilityIn(0).plus(utilityIn(1).weightedBits() - lostBits());
    }

    /** What its schedules would bring if turning were free. */
    Utility promise() {
        return schedule().utility().plus(schedules.get(1).utility().weightedBits());
    }

    Outcome outcome() {
        return new Outcome(bits(0), bits(1), utilityIn(1).misses(), lostBits());
    }

    private double lostBits() {
        double bits = 0;
        for (int k = 0; k < timetables.size(); k++) {
            Timetable timetable = timetables.get(k);
            bits += horizon.homeBps() * Math.max(0, timetable.lastArrivalS() - horizon.endS())
                    + timetable.costBits(horizon.aims(k));
        }
        return bits;
    }

    /** With each antenna in turn given its best timetable for these schedules, while the others keep theirs. */
    Candidate rerouted() {
        List<Timetable> routes = new ArrayList<>(timetables);
        SnrProfile profile = new SnrProfile(horizon, slots, routes);
        for (int k = 0; k < routes.size(); k++) {
            profile.add(k, routes.get(k), -1);
            routes.set(k, TimetableSearch.best(horizon.aims(k), MarginalRates.of(horizon, k, profile)));
            profile.add(k, routes.get(k), 1);
        }
        return new Candidate(horizon, schedules, slots, routes);
    }

    /** With each frame allocated anew, in the same order, for the γ that each user gets in effect. */
    Candidate refitted() {
        List<TdmaSchedule> fitted = new ArrayList<>();
        for (int f = 0; f < schedules.size(); f++) {
            TdmaSchedule schedule = schedules.get(f);
            double[] snrPerWatt = new double[bits(f).length];
            for (int m : schedule.order()) {
                snrPerWatt[m] = schedule.effectiveGain(m, bits(f)[m])
                        * (ShortfallRepair.getsJustEnough(schedule, m) ? 1 - RESERVE : 1);
            }
            fitted.add(TdmaSchedule.backToBack(schedule.seen(), schedule.order(), snrPerWatt));
        }
        return new Candidate(horizon, fitted, timetables);
    }

    private Utility utilityIn(int frame) {
        return Utility.of(horizon.frame(frame).users(), bits(frame));
    }

    /** Each user's bits in a frame, local ones included. */
    private double[] bits(int frame) {
        if (bits == null) {
            bits = new double[schedules.size()][horizon.frame(0).users().size()];
            for (int f = 0; f < schedules.size(); f++) {
                Arrays.setAll(bits[f], schedules.get(f)::localBits);
            }
            for (SnrProfile.Stretch stretch : new SnrProfile(horizon, slots, timetables).stretches(0)) {
                ScheduledSlot slot = stretch.slot();
                if (slot != null) {
                    bits[slot.frame()][slot.index()] +=
                            (stretch.untilS() - stretch.fromS()) * slot.rateBps(stretch.snrPerWatt());
                }
            }
        }
        return bits[frame];
    }

    private static List<TdmaSchedule> thereAndBack(Horizon horizon, List<Integer> order, IntFunction<double[]> gains) {
        return List.of(
                TdmaSchedule.backToBack(horizon.frame(0), order, gains.apply(0)),
                TdmaSchedule.backToBack(horizon.frame(1), ServiceOrder.reversed(order), gains.apply(1)));
    }
}
