package slewsim.internal.policies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Yaml;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Listener;
import slewsim.internal.sim.ssj.SsjEngine;
import slewsim.policy.Observation;

/** Runs a scenario, given as text and {@code KEY=VALUE} settings, and keeps its frames. */
public final class Runs {
    /** Many weak users and few narrow beams, so that turning matters. */
    public static final String YARD = """
            seed: 23
            duration_s: 5
            warmup_s: 2
            array: {columns: 3, rows: 1, directivity: 10, max_zenith_deg: 70}
            radio: {reference_gain_db: -60}
            device: {energy_j: 0.015, max_power_w: 0.25, circuit_power_w: 0.02, max_cpu_hz: 5e8, path_loss_exponent: 3.4}
            users: [{count: 8}]
            """;

    private Runs() {}

    public static Scenario scenario(String yaml, String... settings) {
        List<Setting> parsed =
                Arrays.stream(settings).map(one -> Setting.parse("--set", one)).toList();
        return new ScenarioReader(new MotionKeys())
                .read(ScenarioReader.withSettings(Yaml.parse(yaml, Place.option("test")), parsed));
    }

    /** The frames after the warm-up. */
    public static List<FrameRecord> frames(String policy, String yaml, String... settings) {
        Scenario scenario = scenario(yaml + "\npolicy: " + policy, settings);
        List<FrameRecord> frames = new ArrayList<>();
        scenario.simulation(scenario.replication()).run(new SsjEngine(), List.of(new Listener() {
            @Override
            public void frameEnded(FrameRecord frame) {
                if (frame.frame() >= scenario.timing().warmupFrames()) {
                    frames.add(frame);
                }
            }
        }));
        return frames;
    }

    /** The bits delivered after the warm-up. */
    public static double bits(String policy, String yaml, String... settings) {
        return frames(policy, yaml, settings).stream()
                .mapToDouble(FrameRecord::bits)
                .sum();
    }

    /** The observation of the first frame. */
    public static Observation opening(String yaml, String... settings) {
        return scenario(yaml, settings).simulation(0).opening();
    }
}
