package slewsim.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.RunStatistics;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.SiteSurveys;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.policy.Objective;

/** Holds {@code lookahead} against the best of its rivals over a grid of settings, and prints a table of the worst. */
public final class PointingGrid {
    private static final int REPLICATIONS = 6;

    /** A sum rate rests on the few nearest users, and a short run on a few frames, so their shares are far noisier. */
    private static final int REPLICATIONS_WHERE_NOISY = 24;

    private static final List<String> RIVALS =
            List.of("best_fixed", "static", "{name: guarded, predict: true}", "{name: staggered, predict: true}");

    /** A shipped scenario with some keys changed. */
    private record Case(String scenario, List<String> settings) {
        Case(String scenario, String... settings) {
            this(scenario, List.of(settings));
        }
    }

    private record Outcome(Case setting, double share, String rival, double overBestFixed) {}

    private PointingGrid() {}

    public static void main(String[] args) {
        List<Outcome> outcomes = cases().parallelStream()
                .map(PointingGrid::outcome)
                .sorted(Comparator.comparingDouble(Outcome::share))
                .toList();
        System.out.println(
                "| Share of the best rival | That rival | Share of best_fixed | Scenario | Keys changed |\n|---|---|---|---|---|");
        for (Outcome outcome : outcomes) {
            System.out.printf(
                    Locale.ROOT,
                    "| %.3f | %s | %.3f | %s | %s |%n",
                    outcome.share(),
                    outcome.rival(),
                    outcome.overBestFixed(),
                    outcome.setting().scenario(),
                    String.join(" ", outcome.setting().settings()));
        }
    }

    private static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String objective : List.of("sum_rate", "proportional_fair")) {
            for (int motorsDegS : List.of(24, 180, 1000)) {
                for (int usersMS : List.of(0, 1, 20)) {
                    for (String whileMoving : List.of("receive", "mute")) {
                        String mobility =
                                usersMS == 0 ? "stationary" : "{model: random_waypoint, speed_m_s: " + usersMS + "}";
                        cases.add(new Case(
                                "crowd",
                                "objective=" + objective,
                                "actuator.speed_deg_s=" + motorsDegS,
                                "users.0.mobility=" + mobility,
                                "actuator.while_moving=" + whileMoving,
                                "users.0.count=14",
                                "frame_s=0.5"));
                    }
                }
            }
        }
        for (String objective : List.of("sum_rate", "proportional_fair")) {
            for (String whileMoving : List.of("receive", "mute")) {
                // Each user has the energy to fill a frame, and a long turn takes half of one.
                cases.add(new Case(
                        "crowd",
                        "objective=" + objective,
                        "actuator.speed_deg_s=240",
                        "actuator.while_moving=" + whileMoving,
                        "device.energy_j=2",
                        "users.0.count=5",
                        "frame_s=0.5"));
            }
            cases.add(new Case(
                    "crowd",
                    "objective=" + objective,
                    "actuator.speed_deg_s=300",
                    "actuator.while_moving=mute",
                    "duration_s=2",
                    "warmup_s=0"));
        }
        cases.add(new Case("street-mmwave", "actuator.while_moving=mute", "duration_s=0.5", "warmup_s=0"));
        for (String change : List.of(
                "actuator.turns=panel",
                "actuator.while_moving=mute",
                "duration_s=5",
                "actuator.preset=flir_ptu_d300",
                "actuator.preset=dynamixel_xl330_m077",
                "array.pattern.beamwidth_deg=14",
                "objective=sum_rate",
                "knowledge.position_error_m=2.5",
                "frame_s=0.5")) {
            cases.add(new Case("street-mmwave", change));
        }
        Stream.of("street-mmwave", "macro-cell", "drone-corridor", "pedestrians", "drones", "junction", "road")
                .map(Case::new)
                .forEach(cases::add);
        return cases;
    }

    private static Outcome outcome(Case setting) {
        Map<String, Double> scores = new LinkedHashMap<>();
        SiteSurveys surveys = new SiteSurveys();
        RIVALS.forEach(rival -> scores.put(rival, score(setting, rival, surveys)));
        Map.Entry<String, Double> best = Collections.max(scores.entrySet(), Map.Entry.comparingByValue());
        double own = score(setting, "lookahead", surveys);
        return new Outcome(
                setting, own / best.getValue(), best.getKey(), own / Objects.requireNonNull(scores.get("best_fixed")));
    }

    /** The mean rate or, under a fair objective, the geometric mean, over 14 s after 2 s of warm-up unless the case says otherwise. */
    private static double score(Case setting, String policy, SiteSurveys surveys) {
        List<Setting> changes = Stream.concat(
                        Stream.of("seed=3838", "duration_s=16", "warmup_s=2", "policy=" + policy),
                        setting.settings().stream())
                .map(text -> Setting.parse("--set", text))
                .toList();
        Scenario scenario = new ScenarioReader(new MotionKeys())
                .read(ScenarioReader.withSettings(
                        Yaml.read(Path.of("scenarios", setting.scenario() + ".yaml")), changes))
                .sharing(surveys);
        Metric metric = scenario.objective().kind() == Objective.PROPORTIONAL_FAIR
                ? Metric.GEOMETRIC_MEAN_RATE
                : Metric.MEAN_RATE;
        boolean noisy = metric == Metric.MEAN_RATE || scenario.timing().warmupFrames() == 0;
        int replications = noisy ? REPLICATIONS_WHERE_NOISY : REPLICATIONS;
        double sum = 0;
        for (int replication = 0; replication < replications; replication++) {
            RunStatistics statistics = new RunStatistics(scenario);
            scenario.simulation(replication).run(new SsjEngine(), List.of(statistics));
            sum += statistics.summary().get(metric);
        }
        return sum / replications;
    }
}
