package slewsim.internal.policies.staggered;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.observe.Scheduler;
import slewsim.internal.policies.planning.BitValues;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.ShortfallRepair;
import slewsim.internal.policies.planning.TdmaSchedule;
import slewsim.internal.policies.planning.Tours;
import slewsim.internal.policies.planning.Utility;
import slewsim.policy.Command;
import slewsim.policy.Observation;
import slewsim.policy.Plan;

/** Seeks timetables for the antennas, frame after frame, that beat holding one pointing. */
public final class Timetabling {
    /** The share of the progress on tasks that timetables must keep. They may make up for the rest in the next frame. */
    private static final double URGENT_SHARE = 0.9;

    /** Timetables that close this share of the gap from holding to free turning are taken as they are. */
    private static final double ENOUGH = 0.7;

    private static final int MOST_ROUNDS = 5;

    /** A candidate's last round is the one that gains less than this share. */
    private static final double SETTLED = 3e-3;

    /** After each round, candidates that are this share behind the best are given up. */
    private static final double BEHIND = 0.01;

    private final ServiceOrder serviceOrder = new ServiceOrder();
    private final double bitsPerJoule;
    private boolean closedGap;

    /** For one run, at a price of the motors' energy. */
    public Timetabling(double bitsPerJoule) {
        this.bitsPerJoule = bitsPerJoule;
    }

    /**
     * The plan that predicts most over this frame and the next. The first try is for the slots of free turning. Unless that
     * is good enough, the search also starts from holding and from the best guarded tour, which are rivals too.
     *
     * @param holding a plan whose first commands are one for each antenna, in their order
     * @param values what bits count when plans are compared
     */
    public Plan improve(Forecast forecast, Plan holding, BitValues values) {
        Observation seen = forecast.seen();
        List<Vector3D> home = holding.commands().stream()
                .limit(seen.antennas().size())
                .map(Command::target)
                .toList();
        Horizon horizon = serviceOrder.next(forecast, home, bitsPerJoule);
        Candidate atHome = Candidate.atHome(horizon);
        Candidate free = Candidate.aimed(horizon, horizon.order());
        Candidate aimed = free.rerouted();
        closedGap = closesGap(seen, atHome.utility(), aimed.utility(), free.promise());
        if (closedGap) {
            return repaired(forecast, aimed).toBuilder()
                    .resolved(holding.resolved())
                    .build();
        }

        Plan best = holding;
        Outcome held = atHome.outcome().withNow(forecast.predictBits(holding));
        Outcome most = held;
        List<Candidate> seeds = new ArrayList<>(List.of(atHome.rerouted(), aimed));
        TdmaSchedule tour = Tours.best(forecast);
        if (!tour.intervals().isEmpty()) {
            Plan guarded = Tours.plan(tour);
            Outcome toured = thereAndBack(horizon, forecast.predictBits(guarded), tour.served());
            if (toured.beats(most, horizon, values)) {
                best = guarded;
                most = toured;
            }
            if (tour.served().size() < free.schedule().served().size()) {
                seeds.add(Candidate.aimed(horizon, tour.served()).rerouted());
            }
        }
        Candidate candidate = refined(seeds);
        Plan staggered = repaired(forecast, candidate);
        Outcome timetabled = candidate.outcome().repairedTo(forecast.predictBits(staggered), horizon);
        if (timetabled.beats(most, horizon, values)) {
            best = staggered;
            most = timetabled;
        }
        // Under deadlines, more bits in all are no gain if the tasks get on clearly less than by holding.
        Scheduler scheduler = Scheduler.of(seen);
        boolean delaysTasks = scheduler.progress(most.nowBits()) < URGENT_SHARE * scheduler.progress(held.nowBits());
        return delaysTasks
                ? holding
                : best.toBuilder().resolved(holding.resolved()).build();
    }

    /** Whether the latest plan came so near to free turning that the pointing to hold hardly mattered. */
    public boolean closedGap() {
        return closedGap;
    }

    /**
     * Whether timetables come so near to free turning that no further search or dry run could change much. Their own count
     * of the bits can tell that only if gains add, the rate follows them, and no deadline is at stake.
     */
    private static boolean closesGap(Observation seen, Utility holding, Utility timetabled, Utility free) {
        if (Scheduler.of(seen).ordersSlots()
                || seen.hardware().plansRates()
                || seen.hardware().isAnalog()) {
            return false;
        }
        double gapBits = free.weightedBits() - holding.weightedBits();
        return gapBits > 0
                && timetabled.misses() == 0
                && timetabled.weightedBits() > holding.weightedBits() + ENOUGH * gapBits;
    }

    private static Plan repaired(Forecast forecast, Candidate candidate) {
        return candidate.plan(ShortfallRepair.keep(forecast, candidate.schedule(), candidate::plan));
    }

    /**
     * Improves candidates by turns: slots for the timetables, then timetables for the slots. Either step is blind to the
     * other, so the result is a local optimum, and depends on the seed that it grew from.
     */
    private static Candidate refined(List<Candidate> seeds) {
        List<Candidate> racing = seeds;
        Candidate best = racing.stream().reduce(Timetabling::better).orElseThrow();
        for (int round = 1; round < MOST_ROUNDS; round++) {
            List<Candidate> improving = new ArrayList<>();
            for (Candidate candidate : racing) {
                if (!leads(best, candidate, BEHIND) || candidate.utility().misses() > 0) {
                    Candidate next = candidate.refitted().rerouted();
                    best = better(best, next);
                    if (leads(next, candidate, SETTLED)) {
                        improving.add(next);
                    }
                }
            }
            racing = improving;
        }
        return best;
    }

    private static Candidate better(Candidate first, Candidate second) {
        return leads(second, first, 0) ? second : first;
    }

    private static boolean leads(Candidate candidate, Candidate rival, double share) {
        Utility utility = rival.utility();
        return candidate.utility().beats(utility.plus(share * Math.abs(utility.weightedBits())));
    }

    /** A guarded tour that brings these bits now, goes back in the next frame, and then comes home. */
    private static Outcome thereAndBack(Horizon horizon, double[] nowBits, List<Integer> order) {
        Observation next = horizon.frame(1);
        TdmaSchedule back = new Tours(next).resumed(ServiceOrder.reversed(order));
        return new Outcome(
                nowBits,
                back.bits(),
                back.utility().misses(),
                horizon.homecomingBits(next.users().get(order.get(0)).aim()));
    }
}
