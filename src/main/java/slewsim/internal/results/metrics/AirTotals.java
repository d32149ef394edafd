package slewsim.internal.results.metrics;

import java.util.List;
import java.util.Map;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** How the air time was spent, and whether real radios could do that. */
final class AirTotals {
    /** Ten times a handset's 23 dBm. */
    private static final double PLAUSIBLE_POWER_W = 2;

    /** No deployed modulation has use for more, and transmitters' own distortion caps the SNR about here. */
    private static final double PLAUSIBLE_SNR_DB = 45;

    private double airS;
    private double outageS;
    private double radiatedJ;
    private double plannedAirS;
    private double snrDbSeconds;

    void add(FrameRecord frame) {
        airS += frame.sum(UserRecord::slotS);
        outageS += frame.sum(UserRecord::outageS);
        radiatedJ += frame.sum(user -> user.powerW() * user.slotS());
        frame.stations().forEach(station -> add(station.plan()));
    }

    private void add(Plan plan) {
        for (Slot slot : plan.slots()) {
            plannedAirS += slot.lengthS();
            snrDbSeconds +=
                    slot.lengthS() * 10 / FastMath.log(10) * FastMath.log(1 + slot.powerW() * slot.snrPerWatt());
        }
    }

    void report(Map<Metric, Double> values, List<String> warnings) {
        values.put(Metric.OUTAGE_SHARE, outageS / airS);
        double powerW = radiatedJ / airS;
        double snrDb = snrDbSeconds / plannedAirS;
        if (airS > 0 && (powerW > PLAUSIBLE_POWER_W || snrDb > PLAUSIBLE_SNR_DB)) {
            warnings.add("devices send " + Words.quantity(Double.parseDouble(Decimal.rounded(powerW, 2)), "W")
                    + " at an SNR of " + Decimal.rounded(snrDb, 2)
                    + " dB on average, beyond real radios; see device.max_power_w and radio.max_efficiency_bps_hz");
        }
    }
}
