package slewsim.internal.python;

import java.util.List;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.DrivenWorld;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.station.PolicyRunner;
import slewsim.policy.Plan;

/** One replication, in which one station's plans earn a {@link Reward}. */
final class Episode {
    private final Scenario scenario;
    private final RunStatistics statistics;
    private final Reward reward;
    private final DrivenWorld world;
    private @Nullable FrameRecord latest;

    Episode(Scenario scenario, @Nullable String station, int replication) {
        this.scenario = scenario;
        statistics = new RunStatistics(scenario);
        reward = new Reward(scenario.objective(), scenario.hardware().radio().bandwidthHz());
        Listener keeper = Listener.ofFrames(frame -> latest = frame);
        world = new DrivenWorld(scenario.simulation(replication), station, List.of(statistics, reward, keeper));
    }

    /** Whether a frame waits for the station's plan. */
    boolean hasNext() {
        return world.hasNext();
    }

    FrameObservation seen() {
        return world.decision().seen();
    }

    FrameRecord step(Plan plan) {
        reward.serving(seen());
        return world.step(plan);
    }

    /** The frame that ended last, whether or not the station had users in it. */
    FrameRecord latestFrame() {
        return Objects.requireNonNull(latest);
    }

    /** Runs the frames that are left under the station's own policy. {@code reached} is told each one's number. */
    void followPolicy(LongConsumer reached) {
        PolicyRunner policy = new PolicyRunner(world.station().policyName(), world.policy());
        while (hasNext()) {
            reward.serving(seen());
            reached.accept(world.stepUnder(policy).frame());
        }
    }

    /** What has been earned since this was last called, up to the next frame that needs a plan. */
    double takeReward() {
        world.hasNext();
        return reward.take();
    }

    /** The text of {@code summary.json}. */
    String summary() {
        return statistics
                .summary(scenario.warningsWithStationPolicy())
                .toJson(world.station().policyName());
    }
}
