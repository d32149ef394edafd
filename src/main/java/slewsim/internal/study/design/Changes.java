package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.input.Setting;
import slewsim.internal.input.Value;
import slewsim.internal.scenario.DataFiles;
import slewsim.internal.scenario.ScenarioReader;
import slewsim.model.InputException;

/** Settings that belong together: an arm's {@code set}, or those that make one value of a varied key. */
record Changes(List<Setting> settings) {
    static final Changes NONE = new Changes(List.of());

    /** Reads the {@code set} of an arm or a labelled value. {@code check} throws for a key that cannot stand in it. */
    static Changes read(Section owner, BiConsumer<String, Value> check) {
        String allowed = "scenario keys with their values, as in {array.columns: 9, actuator.mount: none}";
        List<Setting> settings = new ArrayList<>();
        owner.optional(ScenarioReader.SET)
                .ifPresent(set -> set.entries(allowed).forEach((key, given) -> {
                    if (key.contains("=") || key.contains(":")) {
                        throw given.error("expected a colon and a space after the key, as in {array.columns: 9}");
                    }
                    check.accept(key, given);
                    // The items after it would move, and so no longer be those that other keys name.
                    if (given.node().isNull() && key.matches(".*\\.\\d+")) {
                        throw given.error("cannot remove one item of a list; set the list as a whole");
                    }
                    settings.add(Setting.of(key, given.node()));
                }));
        return new Changes(settings);
    }

    boolean isEmpty() {
        return settings.isEmpty();
    }

    /** Whether they replace a dotted key, or a section that holds it. */
    boolean replace(String key) {
        return settings.stream().anyMatch(setting -> setting.replaces(key));
    }

    /** Those of a policy's options, which only some arms may have; or else all the others. */
    List<Setting> ofOptions(boolean wanted) {
        return settings.stream()
                .filter(setting -> wanted
                        == (setting.key().startsWith("policy.")
                                && !setting.path().get(1).equals("name")))
                .toList();
    }

    /** With files by their absolute paths in a scenario that has them, since the saved one lies in another folder. */
    Changes portable(Node resolved) {
        List<Setting> portable = new ArrayList<>();
        for (Setting setting : settings) {
            Optional<Node> files = resolved.at(setting.key())
                    .filter(node -> setting.path().contains(DataFiles.KEY)
                            || !DataFiles.in(node).isEmpty());
            portable.add(new Setting(setting.path(), files.orElse(setting.value())));
        }
        return new Changes(portable);
    }

    /** A mapping with these under its {@code set}. */
    Node.Mapping addedTo(Node.Mapping owner) {
        Map<String, Node> set = new LinkedHashMap<>();
        settings.forEach(setting -> set.put(setting.key(), setting.value()));
        return isEmpty() ? owner : owner.with(ScenarioReader.SET, new Node.Mapping(set, owner.place()));
    }

    /** Each as {@code --set} takes it. */
    Stream<String> assignments() {
        return settings.stream().map(setting -> setting.key() + "=" + FlowYaml.write(setting.value()));
    }

    /** An error where a setting was written, which starts with its key. */
    static InputException error(Setting setting, String rest) {
        return setting.value().place().error(setting.key() + rest);
    }
}
