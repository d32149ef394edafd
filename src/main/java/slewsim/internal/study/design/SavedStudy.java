package slewsim.internal.study.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Setting;
import slewsim.internal.study.run.DataFiles;

/**
 * Writes a study back as a scenario. Defaults are filled in, except those that follow a key which is varied, or which
 * an entrant sets: were a trace's span written as the duration, say, it would no longer follow the trace.
 */
record SavedStudy(Design design, List<Sweep> sweeps, List<Entrant> entrants, List<Row> rows) {
    private static final String POLICY = "policy";

    /** A part of one of the scenarios, and the entrant whose changes that scenario has, if any. */
    private record Tree(Node node, Optional<Entrant> changedBy) {
        boolean followsShared(String key) {
            return changedBy
                    .filter(entrant -> key.equals(POLICY) || entrant.sets(key))
                    .isEmpty();
        }
    }

    Node document() {
        List<Tree> trees = new ArrayList<>();
        for (Row row : rows) {
            trees.add(new Tree(row.shared().resolved(), Optional.empty()));
            for (int i = 0; i < entrants.size(); i++) {
                if (!entrants.get(i).changes().isEmpty()) {
                    trees.add(new Tree(row.arms().get(i).resolved(), Optional.of(entrants.get(i))));
                }
            }
        }
        Node.Mapping scenario = (Node.Mapping) common(trees, "").orElseThrow();
        Node.Mapping vary = mapping();
        for (Sweep sweep : sweeps) {
            vary = vary.with(sweep.factor().key(), values(sweep));
        }
        return scenario.with(POLICY, inheritable(policy(scenario)))
                .with(
                        StudyReader.KEY,
                        mapping()
                                .with(
                                        "policies",
                                        list(IntStream.range(0, entrants.size()).mapToObj(this::entrant)))
                                .with("vary", vary)
                                .with("replications", Node.of(design.replications()))
                                .with("baseline", Node.text(design.baseline()))
                                .with("metric", Node.word(design.metric().key())));
    }

    /** What the trees under one key have in common. A varied key keeps its first value, for the study to replace. */
    private Optional<Node> common(List<Tree> trees, String key) {
        Node first = trees.get(0).node();
        if (sweeps.stream().anyMatch(sweep -> sweep.factor().key().equals(key))) {
            return Optional.of(first);
        }
        if (first instanceof Node.Scalar) {
            return trees.stream()
                                    .map(tree -> FlowYaml.write(tree.node()))
                                    .distinct()
                                    .count()
                            == 1
                    ? Optional.of(first)
                    : Optional.empty();
        }
        Map<String, Node> kept = new LinkedHashMap<>();
        List<String> parts = Trees.parts(first);
        for (String part : parts) {
            String deeper = key.isEmpty() ? part : key + "." + part;
            List<Tree> following =
                    trees.stream().filter(tree -> tree.followsShared(deeper)).toList();
            List<Tree> children = following.stream()
                    .flatMap(tree ->
                            Trees.child(tree.node(), part).map(node -> new Tree(node, tree.changedBy())).stream())
                    .toList();
            if (children.size() == following.size()) {
                common(children, deeper).ifPresent(node -> kept.put(part, node));
            }
        }
        if (first instanceof Node.Mapping) {
            return Optional.of(new Node.Mapping(kept, Place.DEFAULT));
        }
        return kept.size() == parts.size() ? Optional.of(list(kept.values().stream())) : Optional.empty();
    }

    /** The scenario's policy, without an option that would pass to an entrant which has left it out. */
    private Node inheritable(Node.Mapping policy) {
        Node.Mapping kept = policy;
        for (int i = 0; i < entrants.size(); i++) {
            Node.Mapping other = policy(rows.get(0).arms().get(i).resolved());
            for (String option : Trees.parts(policy)) {
                if (Trees.agree(policy, other, "name") && !other.entries().containsKey(option)) {
                    kept = kept.without(option);
                }
            }
        }
        return kept;
    }

    /** An entrant with every option pinned that the study does not vary for it. */
    private Node entrant(int index) {
        Entrant entrant = entrants.get(index);
        Node.Mapping resolved = rows.get(0).arms().get(index).resolved();
        Node.Mapping policy = policy(resolved);
        for (Sweep sweep : sweeps) {
            if (Entrant.isOption(sweep.settings().get(0))
                    && !entrant.pins(sweep.path().get(1))) {
                policy = policy.without(sweep.path().get(1));
            }
        }
        return entrant.withChanges(
                policy.with(Entrant.LABEL, Node.text(entrant.label())), change -> portable(change, resolved));
    }

    private Node values(Sweep sweep) {
        Point first = new Point(design.factors(), 0);
        return list(IntStream.range(0, sweep.settings().size())
                .mapToObj(position -> portable(
                        sweep.settings().get(position),
                        rows.get(first.with(sweep.factor(), position).index())
                                .shared()
                                .resolved())));
    }

    /** A value as written, but files by their absolute paths, since the saved scenario lies in another folder. */
    static Node portable(Setting setting, Node resolved) {
        return Trees.at(resolved, setting.key())
                .filter(node -> setting.path().contains(DataFiles.KEY)
                        || !DataFiles.in(node).isEmpty())
                .orElse(setting.value());
    }

    private static Node.Mapping policy(Node scenario) {
        return (Node.Mapping) Trees.child(scenario, POLICY).orElseThrow();
    }

    private static Node.Mapping mapping() {
        return Node.Mapping.empty(Place.DEFAULT);
    }

    private static Node list(Stream<Node> items) {
        return new Node.Sequence(items.toList(), Place.DEFAULT);
    }
}
