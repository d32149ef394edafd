package slewsim.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.library.FrameStepper;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.RunRecording;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.policy.Plan;

/** The scenarios that benchmarks run: mostly {@code walkers.yaml}, with some keys changed. */
final class Setups {
    private Setups() {}

    /** {@code settings} are as for {@code --set}, with spaces between them. */
    static Scenario walkers(int frames, String settings) {
        return read(Path.of("scenarios/walkers.yaml"), "duration_s=" + frames + " warmup_s=0 " + settings);
    }

    /** A whole run, from reading the scenario to the last row of CSV. */
    static Summary runWalkers(int frames, String settings) {
        try (ResultFolder folder = ResultFolder.claim(Path.of("target/bench/frames"), true, List.of(), warning -> {})) {
            return new RunRecording(walkers(frames, settings), folder).run(new SsjEngine());
        }
    }

    static Scenario read(Path file, String settings) {
        List<Setting> changes = Pattern.compile(" +")
                .splitAsStream(settings)
                .map(text -> Setting.parse("--set", text))
                .toList();
        return new ScenarioReader(new MotionKeys()).read(ScenarioReader.withSettings(Yaml.read(file), changes));
    }

    /** What the station sees in each of a run's first frames. */
    static List<FrameObservation> observations(int frames) {
        List<FrameObservation> observations = new ArrayList<>();
        Scenario scenario = walkers(frames, "policy=fixed");
        FrameStepper run = new FrameStepper(scenario, 0, scenario.station(null).id(), Listener.NOBODY);
        while (run.hasNext()) {
            observations.add(run.observe());
            run.step(Plan.builder("watching").build());
        }
        return observations;
    }

    /** Each user's γ with upright antennas. */
    static double[] uprightGains(FrameObservation seen) {
        return seen.users().stream()
                .mapToDouble(user ->
                        user.snrPerWatt(seen.hardware().receiveArray().mounted().upright()))
                .toArray();
    }
}
