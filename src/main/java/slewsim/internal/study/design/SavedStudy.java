package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;

/**
 * Writes a study back as a scenario. Defaults are filled in, except those that follow a key which is varied, or which
 * an arm sets: were a trace's span written as the duration, say, it would no longer follow the trace.
 *
 * @param written the scenario that the study starts from, without defaults
 */
record SavedStudy(Node written, Design design, List<Sweep> sweeps, List<Grid.Row> rows) {
    private static final String POLICY = "policy";

    /** The sections in which a station's preset, mount or pattern decides other keys. */
    private static final List<String> HARDWARE = List.of("array", "actuator");

    /** A part of one of the scenarios, with the changes that its point and its arm have made to that scenario. */
    private record Tree(Node node, Changes varied, Changes ofArm) {
        boolean followsShared(String key) {
            return !varied.replace(key) && (ofArm.isEmpty() || !(key.equals(POLICY) || ofArm.replace(key)));
        }

        Stream<Tree> child(String part) {
            return node.child(part).map(child -> new Tree(child, varied, ofArm)).stream();
        }
    }

    Node.Mapping document() {
        List<Tree> trees = new ArrayList<>();
        for (Grid.Row row : rows) {
            trees.add(new Tree(row.shared().resolved(), row.varied(), Changes.NONE));
            for (Grid.Entry entry : row.entries()) {
                Changes changes = entry.arm().changes();
                if (!changes.isEmpty()) {
                    trees.add(new Tree(entry.scenario().resolved(), row.varied(), changes));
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
                .with("policies", Node.list(rows.get(0).entries().stream().map(this::arm)))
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
            String text = FlowYaml.write(first);
            return trees.stream().allMatch(tree -> FlowYaml.write(tree.node).equals(text))
                    ? Optional.of(first)
                    : Optional.empty();
        }
        Map<String, Node> kept = new LinkedHashMap<>();
        Stream<List<String>> each = trees.stream().map(tree -> tree.node.parts());
        List<String> parts = first instanceof Node.Mapping
                ? each.flatMap(List::stream).distinct().toList()
                : each.min(Comparator.comparing(List::size)).orElseThrow();
        for (String part : parts) {
            String deeper = key.isEmpty() ? part : key + "." + part;
            List<Tree> following =
                    trees.stream().filter(tree -> tree.followsShared(deeper)).toList();
            List<Tree> children =
                    following.stream().flatMap(tree -> tree.child(part)).toList();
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
        Set<String> lost = new LinkedHashSet<>();
        trees.forEach(tree -> findLostKeys(part(tree.node, "stations"), part(common, "stations"), lost));
        Node kept = common;
        for (String key : lost) {
            kept = written.at(key).isEmpty() && common.at(key).isPresent() ? kept.unset(key) : kept;
        }
        return kept;
    }

    /** Adds the keys of hardware that some station has in one tree, but not in the other. */
    private static void findLostKeys(Node own, Node kept, Set<String> lost) {
        for (String part : own.parts()) {
            findLostKeys(part(own, part), part(kept, part), lost);
            for (String key : part(own, part).parts()) {
                if (HARDWARE.contains(part) && part(kept, part).child(key).isEmpty()) {
                    lost.add(part + "." + key);
                }
            }
        }
    }

    private static Node part(Node node, String key) {
        return node.child(key).orElse(Node.Mapping.EMPTY);
    }

    /** The scenario's policy, without an option that would pass to an arm which has left it out. */
    private Node inheritable(Node.Mapping policy) {
        Node.Mapping kept = policy;
        for (Grid.Entry entry : rows.get(0).entries()) {
            Node.Mapping other = policy(entry.scenario().resolved());
            for (String option : policy.parts()) {
                if (FlowYaml.agree(policy, other, "name") && !other.entries().containsKey(option)) {
                    kept = kept.without(option);
                }
            }
        }
        return kept;
    }

    /** An arm with every option pinned that the study does not vary for it. */
    private Node arm(Grid.Entry first) {
        Arm arm = first.arm();
        Node.Mapping policy = policy(first.scenario().resolved());
        for (Setting option : rows.get(0).varied().ofOptions(true)) {
            policy = arm.pins(option.path().get(1))
                    ? policy
                    : policy.without(option.path().get(1));
        }
        return arm.changes()
                .portable(first.scenario().resolved())
                .addedTo(policy.with(Arm.LABEL, Node.text(arm.label())));
    }

    private Node values(Sweep sweep) {
        List<Node> values = new ArrayList<>();
        for (String label : sweep.factor().values()) {
            Point point = new Point(design.factors(), 0).with(sweep.factor(), values.size());
            Changes changes = sweep.values()
                    .get(values.size())
                    .portable(rows.get(point.index()).shared().resolved());
            Node.Mapping labelled = changes.addedTo(Node.Mapping.EMPTY.with(Arm.LABEL, Node.text(label)));
            values.add(sweep.labelled() ? labelled : changes.settings().get(0).value());
        }
        return Node.list(values.stream());
    }

    static Node.Mapping policy(Node scenario) {
        return (Node.Mapping) scenario.child(POLICY).orElseThrow();
    }
}
