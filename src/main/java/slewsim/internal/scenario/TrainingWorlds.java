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
    /** A large network takes more users, so that a station has this many on average. */
    private static final int USERS_A_STATION = 1000;

    private static final int MOST_INSTANTS = 32;
    private static final int MOST_WORLDS = 256;

    private final Scenario scenario;

    /** Each station's, sampled together when the first asks. */
    private List<TrainingSet> sets = List.of();

    TrainingWorlds(Scenario scenario) {
        this.scenario = scenario;
    }

    synchronized TrainingSet forStation(int station) {
        if (sets.isEmpty()) {
            sets = sample();
        }
        return sets.get(station);
    }

    private List<TrainingSet> sample() {
        int stations = scenario.stations().size();
        int antennas = scenario.stations().stream()
                .mapToInt(one -> one.hardware().array().size())
                .max()
                .orElseThrow();
        int wanted = FastMath.min(FastMath.max(USERS, USERS_A_STATION * stations), LINKS / antennas);
        List<FrameObservation> midway = observe(0, 1).get(0);
        int present = midway.stream().mapToInt(seen -> seen.users().size()).sum();
        int instants = FastMath.max(1, FastMath.min(MOST_INSTANTS, wanted / FastMath.max(1, present)));
        List<List<List<List<User>>>> byStation = new ArrayList<>();
        midway.forEach(seen -> byStation.add(new ArrayList<>()));
        int sampled = 0;
        for (int world = 0; sampled < wanted && world < MOST_WORLDS; world++) {
            List<List<FrameObservation>> seen = observe(world, instants);
            for (int s = 0; s < stations; s++) {
                List<List<User>> own = usersOf(s, seen);
                byStation.get(s).add(own);
                sampled += own.stream().mapToInt(List::size).sum();
            }
        }
        return IntStream.range(0, stations)
                .mapToObj(s -> new TrainingSet(
                        midway.get(s), byStation.get(s), scenario.population().hasTasks()))
                .toList();
    }

    /** A station's users at each instant. If they stand still, the last instant stands for all. */
    private List<List<User>> usersOf(int station, List<List<FrameObservation>> instants) {
        List<List<User>> world =
                instants.stream().map(seen -> seen.get(station).users()).toList();
        boolean still = world.stream()
                        .map(users -> users.stream().map(User::positionM).toList())
                        .distinct()
                        .count()
                == 1;
        return still ? List.of(world.get(world.size() - 1)) : world;
    }

    /** Each world is seen at other instants, since a trace is the same in all. */
    private List<List<FrameObservation>> observe(int world, int instants) {
        Timing timing = scenario.timing();
        double stepFrames = (double) (timing.frames() - timing.warmupFrames()) / instants;
        double offset = (0.5 + world * GoldenRatio.STEP) % 1;
        List<Long> timesNanos = IntStream.range(0, instants)
                .mapToObj(i -> (timing.warmupFrames() + (long) ((i + offset) * stepFrames)) * timing.frameNanos())
                .toList();
        return scenario.simulation(-1 - world).samplesAt(timesNanos, new SsjEngine());
    }
}
