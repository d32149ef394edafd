package slewsim.internal.report.comparison;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.study.design.FlowYaml;

/** What a study's saved scenario says about its arms and its keys. */
record SavedSetup(Section scenario) {
    /** A key of one entry of a list. */
    static final Pattern ENTRY = Pattern.compile("^(users|stations)\\.(\\d{1,9})\\.");

    static SavedSetup read(Path folder) {
        return new SavedSetup(Section.of(Yaml.read(folder.resolve(ResultFolder.SCENARIO))));
    }

    /** What an arm's {@code set} changes in the scenario, such as "array.columns = 6". */
    List<String> changes(String label) {
        return scenario.section("study").sections("policies", List.of()).stream()
                .filter(arm -> arm.optional("label").map(Value::text).equals(Optional.of(label)))
                .flatMap(arm -> arm.optional("set").stream())
                .flatMap(set -> set.node().entries().entrySet().stream())
                .map(change -> change.getKey() + " = " + FlowYaml.write(change.getValue()))
                .toList();
    }

    /** The group of users or the station that a key belongs to, by its id. Without one, it goes by its place, or by nothing if it is alone. */
    String owner(String key) {
        Matcher entry = ENTRY.matcher(key);
        if (!entry.find()) {
            return "";
        }
        List<Section> entries = scenario.sections(entry.group(1), List.of());
        int index = Integer.parseInt(entry.group(2));
        return entries.stream()
                .skip(index)
                .findFirst()
                .flatMap(owner -> owner.optional("id"))
                .map(Value::text)
                .orElse(index > 0 || entries.size() > 1 ? entry.group(1) + "." + index : "");
    }
}
