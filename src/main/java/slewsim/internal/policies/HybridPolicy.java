package slewsim.internal.policies;

import org.jspecify.annotations.Nullable;
import slewsim.internal.policies.planning.Forecast;
import slewsim.internal.policies.planning.MovingArray;
import slewsim.internal.policies.planning.Planner;
import slewsim.policy.Observation;
import slewsim.policy.Option;
import slewsim.policy.Options;
import slewsim.policy.Plan;
import slewsim.policy.Slot;
import slewsim.policy.SlotFit;

/**
 * SAHO over time: the dynamic plan if the antennas would be ready in time for every one of its slots, otherwise the
 * static one.
 *
 * @param fit the share of a slot that its rotation may take
 * @param compares whether the dynamic plan must also predict more weighted bits than the static one
 */
record HybridPolicy(DynamicPolicy dynamic, StaticPolicy fallback, double fit, boolean compares) implements Planner {
    static final Option<Double> FIT =
            Option.number("fit", 1, 0, Double.POSITIVE_INFINITY, "the share of a slot that its rotation may take");

    static HybridPolicy of(Options options, boolean compares) {
        return new HybridPolicy(DynamicPolicy.of(options), StaticPolicy.of(options), options.get(FIT), compares);
    }

    @Override
    public Plan plan(Forecast forecast) {
        Plan backToBack = dynamic.backToBack(forecast);
        SlotFit tightest = tightestSlot(forecast.seen(), backToBack);
        boolean fits = tightest == null || tightest.fits();
        Plan turning = fits ? dynamic.timed(forecast, backToBack) : backToBack;
        Plan.Builder chosen = turning.toBuilder();
        if (!fits || compares) {
            Plan holding = fallback.plan(forecast);
            boolean turns = fits
                    && forecast.utilityOf(turning).weightedBits()
                            > forecast.utilityOf(holding).weightedBits();
            chosen = turns ? chosen.resolved(holding.resolved()) : holding.toBuilder();
        }
        if (tightest != null) {
            return chosen.tightestSlot(tightest).build();
        }
        // With tasks, many frames need no slot. They would otherwise pass for frames in which the rotations fitted.
        boolean tasks = forecast.seen().users().stream().anyMatch(user -> Double.isFinite(user.backlogBits()));
        return (tasks && !compares ? chosen.mode("local") : chosen).build();
    }

    /** Tries the plan's commands on the antennas, slot by slot. Null if the plan has no slot. */
    private @Nullable SlotFit tightestSlot(Observation seen, Plan plan) {
        MovingArray array = new MovingArray(seen, plan.commands());
        SlotFit tightest = null;
        for (Slot slot : plan.slots()) {
            double rotationS = Math.max(0, array.advanceTo(slot.startS()).readyAtS() - slot.startS());
            if (tightest == null || rotationS * tightest.slotS() > tightest.rotationS() * slot.lengthS()) {
                tightest = new SlotFit(slot.user(), slot.lengthS(), rotationS, rotationS <= fit * slot.lengthS());
            }
        }
        return tightest;
    }
}
