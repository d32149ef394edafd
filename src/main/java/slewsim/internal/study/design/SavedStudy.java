package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.scenario.DataFiles;

/**
 * Writes a study back as a scenario. Defaults are filled in, except those that follow a key which is varied, or which
 * an arm sets: were a trace's span written as the duration, say, it would no longer follow the trace.
 *
 * @param written the scenario that the study starts from, without defaults
 */
record SavedStudy(Node written, Design design, List<Sweep> sweeps, List<Arm> arms, List<Grid.Row> rows) {
    private static final String POLICY = "policy";

    /** The sections in which a station's preset, mount or pattern decides other keys. */
    private static final List<String> HARDWARE = List.of("array", "actuator");

    /** A part of one of the scenarios, with the changes that its point and its arm have made to that scenario. */
    private record Tree(Node node, List<Setting> varied, List<Setting> ofArm) {
        boolean followsShared(String key) {
            return ofArm.isEmpty() || !(key.equals(POLICY) || replace(ofArm, key));
        }

        static boolean replace(List<Setting> settings, String key) {
            return settings.stream().anyMatch(setting -> setting.replaces(key));
        }
    }

    Node.Mapping document() {
        List<Tree> trees = new ArrayList<>();
        for (Grid.Row row : rows) {
            trees.add(new Tree(row.shared().resolved(), row.varied(), List.of()));
            for (int i = 0; i < arms.size(); i++) {
                if (!arms.get(i).changes().isEmpty()) {
                    trees.add(new Tree(
                            row.scenarios().get(i).resolved(),
                            row.varied(),
                            arms.get(i).changes()));
                }
            }
        }
        Node.Mapping scenario =
                (Node.Mapping) withoutOverrides(common(trees, "").orElseThrow(), trees);
        Node.Mapping vary = Node.Mapping.EMPTY;
        for (Sweep sweep : sweeps) {
            vary = vary.with(sweep.factor().key(), values(sweep));
        }
        Node study = Node.Mapping.EMPTY
                .with("policies", Node.list(IntStream.range(0, arms.size()).mapToObj(this::arm)))
                .with("vary", vary)
                .with("replications", Node.of(design.replications()))
                .with("baseline", Node.text(design.baseline()))
                .with("metric", Node.word(design.metric().key()));
        return scenario.without("replication")
                .with(POLICY, inheritable(policy(scenario)))
                .with(StudyReader.KEY, study);
    }

    /** What the trees under one key have in common. */
    private Optional<Node> common(List<Tree> trees, String key) {
        Node first = trees.get(0).node();
        if (first instanceof Node.Scalar) {
            return Optional.of(first)
                    .filter(only -> trees.stream()
                            .allMatch(tree -> FlowYaml.write(tree.node()).equals(FlowYaml.write(only))));
        }
        Map<String, Node> kept = new LinkedHashMap<>();
        List<String> parts = first instanceof Node.Mapping
                ? trees.stream()
                        .flatMap(tree -> tree.node().parts().stream())
                        .distinct()
                        .toList()
                : trees.stream()
                        .map(tree -> tree.node().parts())
                        .min(Comparator.comparing(List::size))
                        .orElseThrow();
        for (String part : parts) {
            String deeper = key.isEmpty() ? part : key + "." + part;
            List<Tree> following = trees.stream()
                    .filter(tree -> tree.followsShared(deeper) && !Tree.replace(tree.varied(), deeper))
                    .toList();
            List<Tree> children = following.stream()
                    .flatMap(tree ->
                            tree.node().child(part).map(node -> new Tree(node, tree.varied(), tree.ofArm())).stream())
                    .toList();
            if (following.isEmpty()) {
                // A key that every point replaces keeps its first value.
                first.child(part).ifPresent(node -> kept.put(part, node));
            } else if (children.size() == following.size()) {
                common(children, deeper).ifPresent(node -> kept.put(part, node));
            }
        }
        if (first instanceof Node.Mapping) {
            return Optional.of(new Node.Mapping(kept, Place.DEFAULT));
        }
        return kept.size() == parts.size() ? Optional.of(Node.list(kept.values().stream())) : Optional.empty();
    }

    /** Without the shared defaults that would override a station's own keys, where those differ from tree to tree. */
    private Node withoutOverrides(Node common, List<Tree> trees) {
        List<String> overriding = trees.stream()
                .flatMap(tree -> lostKeys(part(tree.node(), "stations"), part(common, "stations")))
                .distinct()
                .filter(key -> written.at(key).isEmpty() && common.at(key).isPresent())
                .toList();
        Node kept = common;
        for (String key : overriding) {
            kept = kept.unset(key);
        }
        return kept;
    }

    /** The keys of hardware that some station has in one tree, but not in the other. */
    private static Stream<String> lostKeys(Node own, Node kept) {
        return own.parts().stream()
                .flatMap(part -> Stream.concat(
                        lostKeys(part(own, part), part(kept, part)),
                        part(own, part).parts().stream()
                                .filter(key -> HARDWARE.contains(part)
                                        && part(kept, part).child(key).isEmpty())
                                .map(key -> part + "." + key)));
    }

    private static Node part(Node node, String key) {
        return node.child(key).orElse(Node.Mapping.EMPTY);
    }

    /** The scenario's policy, without an option that would pass to an arm which has left it out. */
    private Node inheritable(Node.Mapping policy) {
        Node.Mapping kept = policy;
        for (int i = 0; i < arms.size(); i++) {
            Node.Mapping other = policy(rows.get(0).scenarios().get(i).resolved());
            for (String option : policy.parts()) {
                if (FlowYaml.agree(policy, other, "name") && !other.entries().containsKey(option)) {
                    kept = kept.without(option);
                }
            }
        }
        return kept;
    }

    /** An arm with every option pinned that the study does not vary for it. */
    private Node arm(int index) {
        Arm arm = arms.get(index);
        Node.Mapping resolved = rows.get(0).scenarios().get(index).resolved();
        Node.Mapping policy = policy(resolved);
        for (Setting varied : rows.get(0).varied()) {
            if (Arm.isOption(varied) && !arm.pins(varied.path().get(1))) {
                policy = policy.without(varied.path().get(1));
            }
        }
        return Arm.withSet(
                policy.with(Arm.LABEL, Node.text(arm.label())), arm.changes(), change -> portable(change, resolved));
    }

    private Node values(Sweep sweep) {
        Point first = new Point(design.factors(), 0);
        return sweep.write((setting, position) -> portable(
                setting,
                rows.get(first.with(sweep.factor(), position).index()).shared().resolved()));
    }

    /** A value as written, but files by their absolute paths, since the saved scenario lies in another folder. */
    static Node portable(Setting setting, Node resolved) {
        return resolved.at(setting.key())
                .filter(node -> setting.path().contains(DataFiles.KEY)
                        || !DataFiles.in(node).isEmpty())
                .orElse(setting.value());
    }

    static Node.Mapping policy(Node scenario) {
        return (Node.Mapping) scenario.child(POLICY).orElseThrow();
    }
}
