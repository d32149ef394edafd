package slewsim.internal.scenario;

import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.observe.ObjectiveSpec;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.radio.Radio;
import slewsim.internal.radio.Radio.RateControl;
import slewsim.internal.sim.station.Knowledge;
import slewsim.internal.workload.Offloading;
import slewsim.policy.Objective;

/** The keys {@code objective} and {@code knowledge}: what the station aims for, and what it has to go on. */
final class PlanningKeys {
    private static final Range DELAY = Range.of(0, 3600);

    /** The values of {@code objective.then}. */
    private enum Then {
        ENERGY,
        LATENCY
    }

    private PlanningKeys() {}

    static ObjectiveSpec objective(Section root) {
        Section keys = root.section("objective", "name");
        Objective kind = keys.choice("name", Objective.SUM_RATE);
        return new ObjectiveSpec(
                kind,
                kind != Objective.PROPORTIONAL_FAIR
                        ? 1
                        : keys.number("window_frames", 20, Range.of(1, 1e9).orInfinite()),
                kind.countsTasks() && keys.choice("then", Then.ENERGY) == Then.LATENCY,
                root.choice("offloading", Offloading.PARTIAL),
                false);
    }

    /** The search that points for groups or for the worst user knows no price of energy. */
    static void requireEnergyPrice(Section root, ScenarioStation station, ObjectiveSpec objective) {
        if (station.policy().provider() instanceof BuiltIn
                && station.policy().values().get("bits_per_joule") instanceof Double price
                && price > 0
                && (station.hardware().streams() > 1 || objective.kind() == Objective.MAX_MIN)) {
            throw root.error(
                    "policy",
                    "lookahead can price the motors' energy only with one stream, and not under max_min; remove bits_per_joule");
        }
    }

    /** The margin stands under {@code radio}, but it acts on what the planner is told. */
    static Knowledge knowledge(Section root, Section radio, Radio band) {
        Section keys = root.section("knowledge");
        double marginDb = radio.number("margin_db", 0, Range.of(0, 60));
        if (marginDb > 0 && band.rate() != RateControl.PLANNED && Double.isInfinite(band.maxSnr())) {
            throw radio.error("margin_db", "a margin needs radio.rate: planned, or a radio.max_efficiency_bps_hz");
        }
        return new Knowledge(
                keys.choice("csi", Knowledge.Csi.INSTANT),
                keys.number("delay_s", 0, DELAY),
                keys.number("position_error_m", 0, Range.of(0, 1e6)),
                keys.number("planning_delay_s", 0, DELAY),
                marginDb,
                keys.number("headroom", 0, Range.of(0, 10)),
                keys.number("future_s", 0, DELAY));
    }
}
