package slewsim.internal.cli.option;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import slewsim.internal.input.Setting;

/** The option {@code --set}, for the commands that read scenarios. */
public final class SettingOptions {
    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a scenario key, as in actuator.speed_deg_s=720 or users.0.count=8. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    public List<Setting> settings() {
        return assignments.stream().map(text -> Setting.parse("--set", text)).toList();
    }
}
