package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.input.Yaml;

/** Reads {@code study.policies}, in which the word {@value #RECOMMENDED} stands for the entries of a fair study. */
final class Arms {
    static final String RECOMMENDED = "recommended";

    /**
     * The motors of a study's scenario.
     *
     * @param present whether the stations have any
     * @param mountKeys the keys that take them from the stations under study
     */
    record Motors(boolean present, List<String> mountKeys) {
        /** Those of a single station that turns. */
        static final Motors USUAL = new Motors(true, List.of("actuator.mount"));
    }

    private static final List<String> TURNING = List.of(
            "static",
            "saho",
            "lookahead",
            "{name: lookahead, label: foresight, set: {knowledge.future_s: 5}}",
            "ideal");

    private Arms() {}

    /** A recommended entry gives way to a listed one of the same label, and is left out if it lacks its motors. */
    static List<Arm> read(Value policies, Supplier<Motors> motors) {
        List<Value> items = policies.items("a list of policies, as in [static, saho]");
        if (items.isEmpty()) {
            throw policies.expected("at least one policy");
        }
        Set<String> taken = new HashSet<>();
        for (Value item : items) {
            String label = Arm.read(item).label();
            if (!taken.add(label.toLowerCase(Locale.ROOT))) {
                throw item.error(Spelling.quote(label)
                        + " comes twice; tell them apart with a label, as in {name: saho, fit: 0.5, label: careful}");
            }
        }
        List<Arm> arms = new ArrayList<>();
        for (Value item : items) {
            if (isRecommended(item)) {
                recommended(item, motors.get())
                        .filter(arm -> !taken.contains(arm.label()))
                        .forEach(arms::add);
            } else {
                arms.add(Arm.read(item));
            }
        }
        return List.copyOf(arms);
    }

    private static boolean isRecommended(Value item) {
        if (item.node().child("name").map(Node::text).orElse("").equalsIgnoreCase(RECOMMENDED)) {
            throw item.error(RECOMMENDED + " stands for several policies, so it takes no label, option or set");
        }
        return item.node().text().equalsIgnoreCase(RECOMMENDED);
    }

    private static Stream<Arm> recommended(Value word, Motors motors) {
        String bestFixed = motors.mountKeys().stream()
                .map(key -> key + ": none")
                .collect(Collectors.joining(", ", "{name: best_fixed, label: best_fixed, set: {", "}}"));
        return Stream.concat(Stream.of(bestFixed, "fixed"), motors.present() ? TURNING.stream() : Stream.empty())
                .map(entry -> Arm.read(
                        new Value(word.key(), Yaml.parseValue(entry, word.node().place()))));
    }
}
