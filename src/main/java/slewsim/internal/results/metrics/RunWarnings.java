package slewsim.internal.results.metrics;

import java.util.List;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.store.Json;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.workload.Offloading;
import slewsim.policy.Objective;

/** The ways in which a run's figures could mislead. Each warning reads "facts; advice". */
record RunWarnings(Scenario scenario, Totals totals, UserTotals users, List<String> warnings) {
    private static final double MOST_AIR_SHARE = 0.9;

    /** Ten times a handset's 23 dBm. */
    private static final double PLAUSIBLE_POWER_W = 2;

    /** No deployed modulation has use for more, and transmitters' own distortion caps the SNR about here. */
    private static final double PLAUSIBLE_SNR_DB = 45;

    /** Below this share of the ideal, turning has bought little, even if the slots avoid the turning antennas. */
    private static final double POOR_SHARE = 0.4;

    /** Adds those that are due. {@code turned} includes the warm-up, since a policy that turns only then still needs its motors. */
    void add(boolean turned) {
        if (users.emptied > 0) {
            warnings.add("the battery runs out for " + Words.count(users.emptied, "user") + ", first for "
                    + users.firstEmptied
                    + "; an empty device stops, so the results depend on duration_s and device.battery_j");
        }
        ofLinks();
        ofAir();
        ofMotors(turned);
        ofStarvation();
    }

    private boolean followsDeadlines() {
        return scenario.population().hasTasks() && scenario.objective().kind().countsTasks();
    }

    private void ofLinks() {
        boolean networked = scenario.network().isPresent();
        String stations = networked ? "where the stations stand" : "station.position_m";
        if (totals.outOfReachS > totals.presentS / 2) {
            String limits = scenario.hardware().actuator().mount() instanceof AzElMount
                    ? ", actuator.azimuth_range_deg and actuator.elevation_range_deg"
                    : " and array.max_zenith_deg";
            spend(
                    totals.outOfReachS,
                    "where no antenna can point; check " + stations + (networked ? " and face" : ", station.facing")
                            + limits);
        }
        spend(
                totals.raisedS,
                "nearer or lower than the propagation model covers; it takes them to be at its least distance or height, so check the users' heights and "
                        + stations);
        spend(
                totals.insideS,
                "inside a building, and pay its indoor loss; if they should not, check that the users and the buildings share their axes");
        spend(totals.pathlessS, "without any path to their station, and so without a signal");
        Words.excessPower(totals.strongestUser, totals.strongestShare).ifPresent(warnings::add);
        if (totals.frames == totals.idleFrames) {
            warnings.add("no user is present at the start of any frame that was completed after the warm-up");
        }
    }

    private void spend(double seconds, String how) {
        if (seconds > 0) {
            warnings.add(
                    "users spend " + Decimal.rounded(100 * seconds / totals.presentS, 3) + "% of their time " + how);
        }
    }

    private void ofAir() {
        // Under deadlines, a user may take all the air time just because no other needs it.
        if (users.topAirShare() > MOST_AIR_SHARE && !followsDeadlines()) {
            String who = users.leaders.size() == 1
                    ? users.leaders.values().iterator().next().user()
                    : "one user at each station";
            warnings.add(
                    who + " takes " + Words.percent(users.topAirShare())
                            + " of the air time, so policies may tie on one user's link; see objective: proportional_fair and device.min_bits");
        }
        double powerW = totals.radiatedJ / totals.airS;
        double snrDb = totals.snrDbSeconds / totals.plannedAirS;
        if (totals.airS > 0 && (powerW > PLAUSIBLE_POWER_W || snrDb > PLAUSIBLE_SNR_DB)) {
            warnings.add("devices send " + Words.quantity(Json.brief(powerW, 2), "W") + " at an SNR of "
                    + Decimal.rounded(snrDb, 2)
                    + " dB on average, beyond real radios; see device.max_power_w and radio.max_efficiency_bps_hz");
        }
    }

    private void ofMotors(boolean turned) {
        boolean hasTasks = scenario.population().hasTasks();
        // The ideal meets no interference, so the bits that it took are no fault of the turning. With tasks, its bits
        // have no sum.
        double carriedBits = totals.offloadedBits + totals.interferenceLossBits;
        boolean poor = hasTasks
                ? totals.rotationLossBits >= carriedBits
                : totals.rotationLossBits > carriedBits
                        || totals.bits + totals.interferenceLossBits < POOR_SHARE * totals.idealBits;
        // Time alone says little: an antenna may receive while it tracks, or turn while the others serve.
        if (poor && totals.turningS > totals.seconds / 2) {
            String bought = hasTasks
                    ? "while the links deliver " + Words.quantity(totals.offloadedBits / totals.seconds, "bit/s")
                    : "for " + Words.percent(totals.bits / totals.idealBits) + " of the ideal's bits";
            warnings.add("the antennas spend " + Words.percent(totals.turningS / totals.seconds)
                    + " of the time turning, " + bought + "; standing still may do better, so compare with best_fixed");
        }
        boolean holdsOnePointing = scenario.stations().stream()
                .filter(station -> station.hardware().actuator().drive() != Drive.NONE)
                .allMatch(station -> station.policy().isMotionless());
        if (totals.motorJ > 0 && (holdsOnePointing || !turned)) {
            warnings.add("motors that hold one pointing are billed " + Words.quantity(totals.motorJ, "J") + ", against "
                    + Words.quantity(totals.deviceJ, "J") + " for the devices; that lowers "
                    + Metric.BITS_PER_JOULE.key() + ", so set actuator.mount to none for an array without motors");
        }
    }

    /** Users who have bits to send get nothing: all of them, or one under a fair objective. */
    private void ofStarvation() {
        boolean usesLinks = scenario.objective().offloading() != Offloading.LOCAL;
        if (users.waited && !users.delivered) {
            String means = usesLinks
                    ? "that the antennas face the users and come to rest, and that the devices have energy to send"
                    : "that the devices have a CPU and energy for it, since offloading is local";
            String first =
                    "objective: deadlines gives up a task that cannot be finished in time, so compare workload.deadline_s with the time that a task needs on the device"
                            + (usesLinks ? ", on the air and at the server" : "") + ". Then ";
            warnings.add("the run delivers nothing; " + (followsDeadlines() && !users.hadFullBuffers ? first : "")
                    + "check " + means);
        } else if (usesLinks && !users.offloaded && users.hadFullBuffers) {
            warnings.add("the links deliver nothing, and every bit is computed on a device;"
                    + " check that the antennas face the users and come to rest");
        } else if (scenario.objective().kind() == Objective.PROPORTIONAL_FAIR) {
            users.starved()
                    .ifPresent(user -> warnings.add(
                            user + " gets no bits; one such user makes " + Metric.GEOMETRIC_MEAN_RATE.key() + " 0"));
        }
    }
}
