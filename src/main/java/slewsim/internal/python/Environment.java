package slewsim.internal.python;

import java.nio.DoubleBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import slewsim.FrameResult;
import slewsim.internal.input.Place;
import slewsim.internal.library.FrameStepper;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.policy.Plan;

/** The work behind a Gymnasium environment. It reads its scenario once, and each step is one call. */
public final class Environment {
    /** One replication. */
    private record Episode(FrameStepper run, Reward reward) {}

    private final Scenario scenario;
    private final ScenarioStation station;
    private final boolean schedules;
    private final SharedArrays arrays;
    private final TargetMap map;
    private final DoubleBuffer outcome = SharedArrays.doubles(4);
    private ArrayCodec codec;
    private @Nullable Episode episode;

    /**
     * An environment whose first episode has yet to start.
     *
     * @param id of the agent's station; null for the first
     * @param maxUsers the rows of the observation; 0 for as many as the scenario can need
     * @param schedules whether the agent also chooses slots and energies
     */
    public Environment(Request request, @Nullable String id, int maxUsers, boolean schedules) {
        this.schedules = schedules;
        scenario = request.forAgent(id);
        station = scenario.station(id);
        map = TargetMap.of(station.hardware());
        arrays = SharedArrays.of(
                maxUsers > 0 ? maxUsers : UserRows.neededFor(scenario),
                station.hardware().mounts());
        codec = new ArrayCodec(arrays, map);
    }

    public SharedArrays arrays() {
        return arrays;
    }

    /** The last step's reward, its frame's number, and that frame's delivered and ideal rates, over all stations. */
    public DoubleBuffer outcome() {
        return outcome;
    }

    public SurveyTable survey() {
        return SurveyTable.of(
                scenario.simulation(0)
                        .stations()
                        .get(scenario.stations().indexOf(station))
                        .survey(),
                map);
    }

    /** What to know about the inputs. */
    public List<String> warnings() {
        return scenario.warningsWithStationPolicy();
    }

    /** Starts an episode, and writes its first observation. */
    public void reset(int replication) {
        episode = null;
        Reward reward = new Reward(scenario, station.id());
        FrameStepper run = new FrameStepper(scenario, replication, station.id(), reward);
        codec = new ArrayCodec(arrays, map);
        if (run.hasNext()) {
            codec.observe(run.observe());
        }
        episode = new Episode(run, reward);
    }

    /**
     * Carries out the action, and writes the outcome and the next observation. After the last frame, the observation
     * stays as it was. If the station never has a user, the only step earns nothing, and reports the last frame.
     *
     * @return whether the episode has ended
     */
    public boolean step() {
        Episode running = running();
        FrameStepper run = running.run();
        Plan plan = run.hasNext() ? codec.plan(run.observe(), schedules) : null;
        episode = null; // If anything fails from here on, the agent has lost sight of the world.
        FrameResult frame = plan == null ? run.latest() : run.step(plan);
        boolean goesOn = run.hasNext(); // The reward counts up to the next frame that needs a plan.
        double idealBps = frame.idealBits() / frame.lengthS();
        outcome.put(0, new double[] {running.reward().take(), (double) frame.frame(), frame.rateBps(), idealBps});
        if (goesOn) {
            codec.observe(run.observe());
        }
        episode = running;
        return !goesOn;
    }

    /** The id of the user in each row of the observation; empty for a free one. */
    public String[] userIds() {
        return codec.userIds();
    }

    /** The episode's {@code summary.json}. */
    public String summary() {
        return running()
                .run()
                .statistics()
                .summary(warnings())
                .toJson(station.policy().provider().name());
    }

    private Episode running() {
        if (episode == null) {
            throw Place.option("step").error("an error has ended this episode; call reset()");
        }
        return episode;
    }
}
