package slewsim.internal.scenario;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Node;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.policies.longrun.SiteSurvey;
import slewsim.internal.policies.planning.GoldenRatio;
import slewsim.policy.User;

/**
 * The surveys of a scenario's stations. It samples the users after the warm-up, in replications that no run is scored
 * on: the negative ones. Nothing is sampled until a policy asks. Any thread may use it.
 */
public final class SiteSurveys {
    /** Sampling stops at this many users over all instants, or at this many links to antennas. */
    private static final int USERS = 3000;

    private static final int LINKS = 200_000;

    /** A large network takes more users, so that a station has this many on average. */
    private static final int USERS_A_STATION = 600;

    private static final int MOST_INSTANTS = 16;
    private static final int MOST_WORLDS = 256;

    /** Keys that no survey depends on, wherever they stand. */
    private static final Set<String> UNSURVEYED = Set.of(
            "policy",
            "replication",
            "knowledge",
            "association",
            "preset",
            "speed_deg_s",
            "acceleration_deg_s2",
            "settle_s",
            "step_deg",
            "while_moving",
            "retarget",
            "idle_power_w",
            "moving_power_w");

    private List<SiteSurvey> surveys = List.of();

    /** By station. A study has many sites, and seldom needs their samples again once it has their pointings. */
    private SoftReference<@Nullable List<SiteSurvey.Samples>> samples = new SoftReference<>(null);

    /** Text that is equal for scenarios whose surveys are: they may differ in policy, knowledge and motors. */
    public static String subject(Scenario scenario) {
        return YamlWriter.write(surveyed(scenario.stated()));
    }

    /** Finds every station's best pointing now, and reports the share of that work that is done. */
    public void take(Scenario scenario, DoubleConsumer progress) {
        List<SiteSurvey> all = of(scenario);
        samples(scenario, share -> progress.accept(share / 2));
        for (int s = 0; s < all.size(); s++) {
            int done = s;
            all.get(s).search(share -> progress.accept((1 + (done + share) / all.size()) / 2));
        }
    }

    /** One for each station. */
    synchronized List<SiteSurvey> of(Scenario scenario) {
        if (surveys.isEmpty()) {
            surveys = IntStream.range(0, scenario.stations().size())
                    .mapToObj(s ->
                            new SiteSurvey(() -> samples(scenario, share -> {}).get(s), scenario.durationS()))
                    .toList();
        }
        return surveys;
    }

    private static Node surveyed(Node node) {
        if (!(node instanceof Node.Mapping)) {
            return node.mapped((key, item) -> surveyed(item));
        }
        Map<String, Node> kept = new TreeMap<>();
        node.entries().forEach((key, value) -> {
            if (key.equals("mount") && value.text().equals("none")) {
                kept.put(key, Node.of(MountKeys.Kind.AZ_EL)); // It has that mount's axes and limits.
            } else if (!UNSURVEYED.contains(key)) {
                kept.put(key, key.equals("users") || key.equals("radio") ? value : surveyed(value));
            }
        });
        return new Node.Mapping(kept, node.place());
    }

    private synchronized List<SiteSurvey.Samples> samples(Scenario scenario, DoubleConsumer progress) {
        List<SiteSurvey.Samples> kept = samples.get();
        if (kept == null) {
            kept = sample(scenario, progress);
            samples = new SoftReference<>(kept);
        }
        return kept;
    }

    private static List<SiteSurvey.Samples> sample(Scenario scenario, DoubleConsumer progress) {
        int stations = scenario.stations().size();
        int antennas = scenario.stations().stream()
                .mapToInt(one -> one.hardware().array().size())
                .max()
                .orElseThrow();
        int wanted = Math.min(Math.max(USERS, USERS_A_STATION * stations), LINKS / antennas);
        List<FrameObservation> midway = observe(scenario, 0, 1).get(0);
        int present = midway.stream().mapToInt(seen -> seen.users().size()).sum();
        int instants = Math.max(1, Math.min(MOST_INSTANTS, wanted / Math.max(1, present)));

        List<List<List<List<User>>>> byStation = new ArrayList<>();
        midway.forEach(seen -> byStation.add(new ArrayList<>()));
        int sampled = 0;
        for (int world = 0; sampled < wanted && world < MOST_WORLDS; world++) {
            progress.accept(Math.max((double) sampled / wanted, (double) world / MOST_WORLDS));
            List<List<FrameObservation>> seen = observe(scenario, world, instants);
            for (int s = 0; s < stations; s++) {
                List<List<User>> own = usersOf(s, seen);
                byStation.get(s).add(own);
                sampled += own.stream().mapToInt(List::size).sum();
            }
        }
        return IntStream.range(0, stations)
                .mapToObj(s -> new SiteSurvey.Samples(
                        midway.get(s),
                        List.copyOf(byStation.get(s)),
                        scenario.population().hasTasks()))
                .toList();
    }

    /** A station's users at each instant. If they stand still, the last instant stands for all. */
    private static List<List<User>> usersOf(int station, List<List<FrameObservation>> instants) {
        List<List<User>> users =
                instants.stream().map(seen -> seen.get(station).users()).toList();
        long scenes = users.stream()
                .map(all -> all.stream().map(User::positionM).toList())
                .distinct()
                .count();
        return users.stream()
                .skip(scenes == 1 ? users.size() - 1 : 0)
                .map(all ->
                        all.stream().map(user -> user.withFadingPower(k -> 1)).toList())
                .toList();
    }

    /** Each world is seen at other instants, since a trace is the same in all. */
    private static List<List<FrameObservation>> observe(Scenario scenario, int world, int instants) {
        Timing timing = scenario.timing();
        double stepFrames = (double) (timing.frames() - timing.warmupFrames()) / instants;
        double offset = (0.5 + world * GoldenRatio.STEP) % 1;
        List<Long> timesNanos = IntStream.range(0, instants)
                .mapToObj(i -> (timing.warmupFrames() + (long) ((i + offset) * stepFrames)) * timing.frameNanos())
                .toList();
        return scenario.simulation(-1 - world).samplesAt(timesNanos);
    }
}
