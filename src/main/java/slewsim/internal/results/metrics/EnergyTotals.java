package slewsim.internal.results.metrics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import slewsim.internal.actuator.Actuator.Drive;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/** What the devices, the motors, the antennas' RF chains and the rest of the stations drew. */
final class EnergyTotals {
    private final double rfChainsW;
    private final double stationsW;
    private final boolean holdsOnePointing;
    private boolean turned;
    private double deviceJ;
    private double motorJ;

    EnergyTotals(Scenario scenario) {
        rfChainsW = scenario.stations().stream()
                .mapToDouble(station -> station.hardware().array().size() * station.rfChainPowerW())
                .sum();
        stationsW = scenario.stations().stream()
                .mapToDouble(ScenarioStation::powerW)
                .sum();
        holdsOnePointing = scenario.stations().stream()
                .filter(station -> station.hardware().actuator().drive() != Drive.NONE)
                .allMatch(station -> station.policy().motors().equals(Optional.of(BuiltIn.Motors.NONE)));
    }

    /** A policy that turns only during the warm-up still needs its motors. */
    void watchMotors(FrameRecord frame) {
        turned |= frame.turnedRad() > 0;
    }

    void add(FrameRecord frame) {
        deviceJ += frame.sum(UserRecord::energyJ);
        motorJ += frame.motorEnergyJ();
    }

    void report(double bits, double seconds, Map<Metric, Double> values, List<String> warnings) {
        double stationJ = stationsW * seconds;
        double rfChainJ = rfChainsW * seconds;
        values.put(Metric.DEVICE_ENERGY, deviceJ);
        values.put(Metric.MOTOR_ENERGY, motorJ);
        values.put(Metric.RF_CHAIN_ENERGY, rfChainJ);
        values.put(Metric.STATION_ENERGY, stationJ);
        values.put(Metric.BITS_PER_JOULE, bits / (deviceJ + motorJ + rfChainJ + stationJ));
        if (motorJ > 0 && (holdsOnePointing || !turned)) {
            warnings.add("motors that hold one pointing are billed " + Words.quantity(motorJ, "J") + ", against "
                    + Words.quantity(deviceJ, "J") + " for the devices; that lowers " + Metric.BITS_PER_JOULE.key()
                    + ", so set actuator.mount to none for an array without motors");
        }
    }
}
