package slewsim.internal.results.metrics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;

/** Listens to a run and sums it up, in memory that follows the users present, and a number for each who has left. */
public final class RunStatistics implements Listener {
    private final Scenario scenario;
    private final long warmupFrames;
    private final double warmupS;
    private final boolean hasTasks;
    private final Batteries batteries = new Batteries();
    private final UserTotals users = new UserTotals();
    private final AirShares airShares;
    private final AirTotals air = new AirTotals();
    private final TaskTotals tasks;
    private final LinkTotals links;
    private final TurningTotals turning;
    private final EnergyTotals energy;
    private final Starvation starvation;
    private final @Nullable NetworkTotals network;
    private long frames;
    private long dynamicFrames;
    private long idleFrames;
    private long infeasibleFrames;
    private long resolves;
    private long minimumsMissed;
    private double seconds;
    private double bits;
    private double plannedBits;
    private double idealBits;

    /** For a run of this scenario. */
    public RunStatistics(Scenario scenario) {
        this.scenario = scenario;
        warmupFrames = scenario.timing().warmupFrames();
        warmupS = scenario.timing().warmupEndS();
        energy = new EnergyTotals(scenario);
        starvation = new Starvation(scenario);
        links = new LinkTotals(scenario);
        hasTasks = scenario.population().hasTasks();
        airShares = new AirShares(hasTasks && scenario.objective().kind().countsTasks());
        turning = new TurningTotals(hasTasks);
        tasks = new TaskTotals(scenario);
        network = scenario.network().isPresent() ? new NetworkTotals() : null;
    }

    @Override
    public void handedOver(Handover handover) {
        if (network != null && handover.frame() >= warmupFrames) {
            network.add(handover);
        }
    }

    @Override
    public void userRetired(String user) {
        users.retire(user);
        airShares.retire(user);
        starvation.retire(user);
        batteries.retire(user);
    }

    @Override
    public void taskArrived(double timeS, String user, double taskBits) {
        if (timeS >= warmupS) {
            tasks.arrived();
        }
    }

    @Override
    public void taskEnded(TaskRecord task) {
        if (task.arrivalS() >= warmupS) {
            tasks.ended(task);
        }
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        energy.watchMotors(frame);
        batteries.add(frame);
        if (frame.frame() < warmupFrames) {
            return;
        }
        frames++;
        dynamicFrames += frame.plans(plan -> plan.mode().equals("dynamic"));
        idleFrames += frame.users().isEmpty() ? 1 : 0;
        infeasibleFrames += frame.feasible() ? 0 : 1;
        resolves += frame.plans(Plan::resolved);
        minimumsMissed += frame.minimumsMissed();
        seconds = frames * frame.lengthS();
        bits += frame.bits();
        plannedBits += frame.plannedBits();
        idealBits += frame.idealBits();
        users.add(frame);
        airShares.add(frame);
        links.add(frame);
        air.add(frame);
        turning.add(frame);
        energy.add(frame);
        starvation.add(frame);
        tasks.add(frame);
        if (network != null) {
            network.add(frame);
        }
    }

    /** The figures so far. Tasks count as pending only once the run has ended. */
    public Summary summary() {
        return summary(scenario.warnings());
    }

    /** As {@link #summary()}, with these warnings in place of the scenario's, which take a pass over its traces. */
    public Summary summary(List<String> aboutInputs) {
        Map<Metric, Double> values = new EnumMap<>(Metric.class);
        List<String> warnings = new ArrayList<>(aboutInputs);
        values.put(Metric.MEAN_RATE, bits / seconds);
        values.put(Metric.PLANNED_RATE, plannedBits / seconds);
        // Each frame's ideal clears this run's queues, so a sum would count a waiting task once for each frame.
        double idealTotal = hasTasks ? Double.NaN : idealBits;
        values.put(Metric.IDEAL_RATE, idealTotal / seconds);
        values.put(Metric.IDEAL_SHARE, idealTotal > 0 ? bits / idealTotal : Double.NaN);
        values.put(
                Metric.DYNAMIC_SHARE,
                (double) dynamicFrames / frames / scenario.stations().size());
        values.put(Metric.IDLE_SHARE, (double) idleFrames / frames);
        values.put(Metric.RESOLVES, (double) resolves);
        values.put(Metric.INFEASIBLE_FRAMES, (double) infeasibleFrames);
        values.put(Metric.MIN_BITS_MISSED, (double) minimumsMissed);
        batteries.report(warnings);
        links.report(values, warnings);
        users.report(frames - idleFrames, values, warnings);
        airShares.report(values, warnings);
        air.report(values, warnings);
        turning.report(seconds, values, warnings);
        energy.report(bits, seconds, values, warnings);
        starvation.report(warnings);
        if (hasTasks) {
            tasks.report(frames, values, warnings);
        }
        if (network != null) {
            network.report(seconds, values);
        }
        return new Summary(frames, warmupFrames, values, warnings);
    }

    /** The handovers after the warm-up, and what the stations' users cost each other. */
    private static final class NetworkTotals {
        private long handovers;
        private long pingPongs;
        private double lossBits;

        /** Those of the frame under way, which count once it has ended. */
        private final List<Handover> pending = new ArrayList<>();

        void add(Handover handover) {
            pending.add(handover);
        }

        void add(FrameRecord frame) {
            handovers += pending.size();
            pingPongs += pending.stream().filter(Handover::pingPong).count();
            pending.clear();
            lossBits += frame.sum(UserRecord::interferenceLossBits);
        }

        void report(double seconds, Map<Metric, Double> values) {
            values.put(Metric.HANDOVERS, (double) handovers);
            values.put(Metric.PING_PONGS, (double) pingPongs);
            values.put(Metric.INTERFERENCE_LOSS, lossBits / seconds);
        }
    }
}
