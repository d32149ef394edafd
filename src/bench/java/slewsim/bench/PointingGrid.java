package slewsim.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

/**
 * Holds {@code lookahead} against the best of its rivals over a grid of settings, and prints a table of the worst.
 *
 * <p>Policies start from different pointings, so a warm-up that ends during their first turns favours whoever turns
 * soonest. Each run is therefore scored twice: whole, and after a warm-up that outlasts those turns.
 */
public final class PointingGrid {
    private static final int REPLICATIONS = 6;

    /** A sum rate rests on the few nearest users, a short run on a few frames, and a crowd on one draw of it, so their shares are far noisier. */
    private static final int REPLICATIONS_WHERE_NOISY = 48;

    private static final List<String> RIVALS = List.of(
            "best_fixed",
            "static",
            "{name: dynamic, predict: true}",
            "{name: guarded, predict: true}",
            "{name: staggered, predict: true}");

    /** A shipped scenario with some keys changed. */
    private record Case(String scenario, List<String> settings) {
        Case(String scenario, String... settings) {
            this(scenario, List.of(settings));
        }
    }

    /** A policy's mean score after the warm-up, and over whole runs. */
    private record Score(double settled, double whole) {}

    /** {@code lookahead}'s shares of the best rival's two scores, and the lesser of its shares of {@code best_fixed}'s. */
    private record Outcome(Case setting, double settled, double whole, double overBestFixed) {
        double worst() {
            return Math.min(settled, whole);
        }
    }

    private PointingGrid() {}

    public static void main(String[] args) {
        List<Outcome> outcomes = cases().parallelStream()
                .map(PointingGrid::outcome)
                .sorted(Comparator.comparingDouble(Outcome::worst))
                .toList();
        System.out.println(
                "| Share of the best rival, settled | Over the whole run | Share of best_fixed | Scenario | Keys changed |\n|---|---|---|---|---|");
        for (Outcome outcome : outcomes) {
            System.out.printf(
                    Locale.ROOT,
                    "| %.3f | %.3f | %.3f | %s | %s |%n",
                    outcome.settled(),
                    outcome.whole(),
                    outcome.overBestFixed(),
                    outcome.setting().scenario(),
                    String.join(" ", outcome.setting().settings()));
        }
    }

    private static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (String objective : List.of("sum_rate", "proportional_fair")) {
            for (int motorsDegS : List.of(23, 160, 1100)) {
                for (int usersMS : List.of(0, 3, 16)) {
                    for (String whileMoving : List.of("receive", "mute")) {
                        int warmupS = Math.max(2, 240 / motorsDegS);
                        String mobility =
                                usersMS == 0 ? "stationary" : "{model: random_waypoint, speed_m_s: " + usersMS + "}";
                        cases.add(new Case(
                                "crowd",
                                "objective=" + objective,
                                "actuator.speed_deg_s=" + motorsDegS,
                                "users.0.mobility=" + mobility,
                                "actuator.while_moving=" + whileMoving,
                                "warmup_s=" + warmupS,
                                "duration_s=" + (warmupS + 14),
                                "users.0.count=11",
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
                        "actuator.speed_deg_s=220",
                        "actuator.while_moving=" + whileMoving,
                        "device.energy_j=2",
                        "users.0.count=5",
                        "frame_s=0.5"));
            }
            cases.add(new Case(
                    "crowd",
                    "objective=" + objective,
                    "actuator.speed_deg_s=280",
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
                "array.pattern.beamwidth_deg=18",
                "objective=sum_rate",
                "knowledge.position_error_m=3",
                "frame_s=0.5")) {
            cases.add(new Case("street-mmwave", change));
        }
        Stream.of("street-mmwave", "macro-cell", "drone-corridor", "pedestrians", "drones", "junction", "road")
                .map(Case::new)
                .forEach(cases::add);
        return cases;
    }

    private static Outcome outcome(Case setting) {
        SiteSurveys surveys = new SiteSurveys();
        List<Score> rivals =
                RIVALS.stream().map(rival -> score(setting, rival, surveys)).toList();
        Score own = score(setting, "lookahead", surveys);
        Score bestFixed = rivals.get(RIVALS.indexOf("best_fixed"));
        return new Outcome(
                setting,
                own.settled()
                        / rivals.stream().mapToDouble(Score::settled).max().orElseThrow(),
                own.whole() / rivals.stream().mapToDouble(Score::whole).max().orElseThrow(),
                Math.min(own.settled() / bestFixed.settled(), own.whole() / bestFixed.whole()));
    }

    /** The mean rate or, under a fair objective, the geometric mean, of 16 s with 2 s of warm-up unless the case says otherwise. */
    private static Score score(Case setting, String policy, SiteSurveys surveys) {
        Scenario scenario = read(setting, policy, List.of()).sharing(surveys);
        Scenario unwarmed = read(setting, policy, List.of("warmup_s=0"));
        Metric metric = scenario.objective().kind() == Objective.PROPORTIONAL_FAIR
                ? Metric.GEOMETRIC_MEAN_RATE
                : Metric.MEAN_RATE;
        boolean noisy = metric == Metric.MEAN_RATE
                || scenario.timing().warmupFrames() == 0
                || setting.scenario().equals("crowd");
        int replications = noisy ? REPLICATIONS_WHERE_NOISY : REPLICATIONS;
        double settled = 0;
        double whole = 0;
        for (int replication = 0; replication < replications; replication++) {
            RunStatistics afterWarmup = new RunStatistics(scenario);
            RunStatistics throughout = new RunStatistics(unwarmed);
            scenario.simulation(replication).run(new SsjEngine(), List.of(afterWarmup, throughout));
            settled += afterWarmup.summary().get(metric) / replications;
            whole += throughout.summary().get(metric) / replications;
        }
        return new Score(settled, whole);
    }

    private static Scenario read(Case setting, String policy, List<String> lastChanges) {
        List<Setting> changes = Stream.of(
                        List.of("seed=5151", "duration_s=16", "warmup_s=2", "policy=" + policy),
                        setting.settings(),
                        lastChanges)
                .flatMap(List::stream)
                .map(text -> Setting.parse("--set", text))
                .toList();
        return new ScenarioReader(new MotionKeys())
                .read(ScenarioReader.withSettings(
                        Yaml.read(Path.of("scenarios", setting.scenario() + ".yaml")), changes));
    }
}
