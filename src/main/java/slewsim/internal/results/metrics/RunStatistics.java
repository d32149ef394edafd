package slewsim.internal.results.metrics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.FastMath;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;

/** Listens to a run and sums it up, in memory that follows the users present, and a number for each who has left. */
public final class RunStatistics implements Listener {
    private final Scenario scenario;
    private final long warmupFrames;
    private final double warmupS;
    private final boolean hasTasks;
    private final Totals totals = new Totals();
    private final UserTotals users = new UserTotals();
    private final TaskTotals tasks;

    /** Those of the frame under way, which count once it has ended. */
    private final List<Handover> handovers = new ArrayList<>();

    private boolean turned;

    /** For a run of this scenario. */
    public RunStatistics(Scenario scenario) {
        this.scenario = scenario;
        warmupFrames = scenario.timing().warmupFrames();
        warmupS = scenario.timing().warmupEndS();
        hasTasks = scenario.population().hasTasks();
        tasks = new TaskTotals(scenario);
    }

    @Override
    public void handedOver(Handover handover) {
        handovers.add(handover);
    }

    @Override
    public void userRetired(String user) {
        users.retire(user);
    }

    @Override
    public void taskArrived(double timeS, String user, double taskBits) {
        tasks.arrived += timeS >= warmupS ? 1 : 0;
    }

    @Override
    public void taskEnded(TaskRecord task) {
        if (task.arrivalS() >= warmupS) {
            tasks.ended(task);
        }
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        turned |= frame.turnedRad() > 0;
        users.add(frame, frame.frame() < warmupFrames);
        if (frame.frame() >= warmupFrames) {
            totals.add(frame, handovers);
            if (hasTasks) {
                tasks.add(frame);
            }
        }
        handovers.clear();
    }

    /** A percentile of the latency of the tasks that were completed; NaN without any. */
    public double latencyS(int percent) {
        return tasks.latencies.percentile(percent);
    }

    /** The figures so far. Tasks count as pending only once the run has ended. */
    public Summary summary() {
        return summary(scenario.warnings());
    }

    /** As {@link #summary()}, with these warnings in place of the scenario's, which take a pass over its traces. */
    public Summary summary(List<String> aboutInputs) {
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        List<String> warnings = new ArrayList<>(aboutInputs);
        putRates(values);
        putFrames(values);
        users.report(values);
        putEnergy(values);
        new RunWarnings(scenario, totals, users, warnings).add(turned);
        if (hasTasks) {
            tasks.report(totals.frames, values, warnings);
        }
        if (scenario.network().isPresent()) {
            values.put(Metric.HANDOVERS, (double) totals.handovers);
            values.put(Metric.PING_PONGS, (double) totals.pingPongs);
            values.put(Metric.INTERFERENCE_LOSS, totals.interferenceLossBits / totals.seconds);
        }
        return new Summary(totals.frames, warmupFrames, values, warnings);
    }

    private void putRates(Map<Metric, Double> values) {
        // Each frame's ideal clears this run's queues, so a sum would count a waiting task once for each frame.
        double idealBits = hasTasks ? Double.NaN : totals.idealBits;
        values.put(Metric.MEAN_RATE, totals.bits / totals.seconds);
        values.put(Metric.PLANNED_RATE, totals.plannedBits / totals.seconds);
        values.put(Metric.IDEAL_RATE, idealBits / totals.seconds);
        values.put(Metric.IDEAL_SHARE, idealBits > 0 ? totals.bits / idealBits : Double.NaN);
        values.put(Metric.ROTATION_LOSS, totals.rotationLossBits / totals.seconds);
        values.put(Metric.POINTING_LOSS, totals.pointingLossBits / totals.seconds);
    }

    private void putFrames(Map<Metric, Double> values) {
        double frames = (double) totals.frames;
        values.put(
                Metric.DYNAMIC_SHARE,
                totals.dynamicPlans / frames / scenario.stations().size());
        values.put(Metric.IDLE_SHARE, totals.idleFrames / frames);
        values.put(Metric.RESOLVES, (double) totals.resolves);
        values.put(Metric.INFEASIBLE_FRAMES, (double) totals.infeasibleFrames);
        values.put(Metric.MIN_BITS_MISSED, (double) totals.minimumsMissed);
        values.put(Metric.USERS_SERVED, totals.usersServed / (frames - totals.idleFrames));
        values.put(Metric.OUT_OF_REACH_SHARE, totals.outOfReachS / totals.presentS);
        values.put(Metric.OUTAGE_SHARE, totals.outageS / totals.airS);
        values.put(Metric.TURNING_SHARE, totals.turningS / totals.seconds);
        values.put(Metric.TURNED, FastMath.toDegrees(totals.turnedRad));
    }

    private void putEnergy(Map<Metric, Double> values) {
        double rfChainW = 0;
        double stationW = 0;
        for (ScenarioStation station : scenario.stations()) {
            rfChainW += station.hardware().array().size() * station.rfChainPowerW();
            stationW += station.powerW();
        }
        double rfChainJ = rfChainW * totals.seconds;
        double stationJ = stationW * totals.seconds;
        values.put(Metric.DEVICE_ENERGY, totals.deviceJ);
        values.put(Metric.MOTOR_ENERGY, totals.motorJ);
        values.put(Metric.RF_CHAIN_ENERGY, rfChainJ);
        values.put(Metric.STATION_ENERGY, stationJ);
        values.put(Metric.BITS_PER_JOULE, totals.bits / (totals.deviceJ + totals.motorJ + rfChainJ + stationJ));
    }
}
