package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.policies.longrun.TrainingSet;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.policy.User;

/** Samples a scenario's users after its warm-up, in replications that no run is scored on: the negative ones. */
final class TrainingWorlds {
    /** Sampling stops at this many users over all instants, or at this many links to antennas. */
    private static final int USERS = 8000;

    private static final int LINKS = 400_000;
    private static final int MOST_INSTANTS = 32;
    private static final int MOST_WORLDS = 256;

    private TrainingWorlds() {}

    static TrainingSet sample(Scenario scenario) {
        int wanted = FastMath.min(USERS, LINKS / scenario.hardware().array().size());
        FrameObservation midway = observe(scenario, 0, 1).get(0);
        int instants = FastMath.max(
                1,
                FastMath.min(
                        MOST_INSTANTS, wanted / FastMath.max(1, midway.users().size())));
        List<List<List<User>>> worlds = new ArrayList<>();
        for (int sampled = 0; sampled < wanted && worlds.size() < MOST_WORLDS; ) {
            List<List<User>> world = observe(scenario, worlds.size(), instants).stream()
                    .map(FrameObservation::users)
                    .toList();
            boolean still = world.stream()
                            .map(users -> users.stream().map(User::positionM).toList())
                            .distinct()
                            .count()
                    == 1;
            worlds.add(still ? world.subList(0, 1) : world);
            sampled +=
                    worlds.get(worlds.size() - 1).stream().mapToInt(List::size).sum();
        }
        return new TrainingSet(midway, worlds, scenario.population().hasTasks());
    }

    /** Each world is seen at other instants, since a trace is the same in all. */
    private static List<FrameObservation> observe(Scenario scenario, int world, int instants) {
        Timing timing = scenario.timing();
        double stepFrames = (double) (timing.frames() - timing.warmupFrames()) / instants;
        double offset = (0.5 + world * GoldenRatio.STEP) % 1;
        List<Long> timesNanos = IntStream.range(0, instants)
                .mapToObj(i -> (timing.warmupFrames() + (long) ((i + offset) * stepFrames)) * timing.frameNanos())
                .toList();
        return scenario.simulation(-1 - world).truthAt(timesNanos, new SsjEngine());
    }
}
