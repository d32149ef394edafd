package slewsim.internal.python;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.DrivenWorld;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.policy.Plan;

/** The work behind a Gymnasium environment. It reads its scenario once, and each step is one call. */
public final class Environment {
    private static final int OUTCOME_SIZE = 4;

    private final Scenario scenario;
    private final @Nullable String station;
    private final boolean schedules;
    private final SharedArrays arrays;
    private final TargetMap map;
    private final DoubleBuffer outcome =
            SharedArrays.direct(OUTCOME_SIZE * Double.BYTES).asDoubleBuffer();
    private ArrayCodec codec;
    private @Nullable Episode episode;

    /**
     * An environment whose first episode has yet to start.
     *
     * @param station the agent's; null for the first
     * @param maxUsers the rows of the observation; 0 for as many as the scenario can need
     * @param schedules whether the agent also chooses slots and energies
     */
    public Environment(Request request, @Nullable String station, int maxUsers, boolean schedules) {
        this.scenario = request.forAgent(station);
        this.station = station;
        this.schedules = schedules;
        StationHardware hardware =
                DrivenWorld.stationOf(scenario.simulation(0), station).hardware();
        map = TargetMap.of(hardware);
        arrays = new SharedArrays(maxUsers > 0 ? maxUsers : UserRows.neededFor(scenario), hardware.mounts());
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
                DrivenWorld.stationOf(scenario.simulation(0), station).survey(), map);
    }

    /** What to know about the inputs. */
    public String[] warnings() {
        return scenario.warningsWithStationPolicy().toArray(String[]::new);
    }

    /** Starts an episode, and writes its first observation. */
    public void reset(int replication) {
        episode = null;
        Episode fresh = new Episode(scenario, station, replication);
        codec = new ArrayCodec(arrays, map);
        if (fresh.hasNext()) {
            codec.observe(fresh.seen());
        }
        episode = fresh;
    }

    /**
     * Carries out the action, and writes the outcome and the next observation. After the last frame, the observation
     * stays as it was. If the station never has a user, the only step earns nothing, and reports the last frame.
     *
     * @return whether the episode has ended
     */
    public boolean step() {
        Episode running = running();
        if (!running.hasNext()) {
            report(0, running.latestFrame());
            return true;
        }
        Plan plan = codec.plan(running.seen(), schedules);
        episode = null; // If anything fails from here on, the agent has lost sight of the world.
        FrameRecord frame = running.step(plan);
        report(running.takeReward(), frame);
        boolean ended = !running.hasNext();
        if (!ended) {
            codec.observe(running.seen());
        }
        episode = running;
        return ended;
    }

    /** The id of the user in each row of the observation; empty for a free one. */
    public String[] userIds() {
        return codec.userIds();
    }

    /** The episode's {@code summary.json}. */
    public String summary() {
        return running().summary();
    }

    private Episode running() {
        if (episode == null) {
            throw Place.option("step").error("an error has ended this episode; call reset()");
        }
        return episode;
    }

    private void report(double reward, FrameRecord frame) {
        outcome.put(
                0, new double[] {reward, (double) frame.frame(), frame.rateBps(), frame.idealBits() / frame.lengthS()});
    }
}
