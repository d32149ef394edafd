package slewsim.internal.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.cli.source.ScenarioFiles;
import slewsim.internal.input.Node;
import slewsim.internal.input.Setting;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.internal.scenario.motion.MotionKeys;

/** The options of the commands that read a scenario but do not run its policy. */
public final class SnapshotOptions {
    @Mixin
    private ModelOptions models;

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private SettingOptions overrides;

    private DoubleConsumer reading = share -> {};
    private final MotionKeys motionKeys = new MotionKeys(share -> reading.accept(share));
    private @Nullable Plugins loaded;

    /** Reads a scenario, with these options applied. */
    public Scenario read(Path file, Terminal terminal) {
        return terminal.during("reading", progress -> {
            reading = progress::reach;
            return scenario(file, terminal);
        });
    }

    private Scenario scenario(Path file, Terminal terminal) {
        if (loaded == null) {
            loaded = plugins.load(List.of(), models);
        }
        Node document = ScenarioFiles.read(file, terminal);
        List<Setting> settings = ModelOptions.selectingForRun(loaded, document, overrides.settings());
        return new ScenarioReader(motionKeys, loaded)
                .readWithoutPolicy(ScenarioReader.withSettings(document, settings));
    }
}
