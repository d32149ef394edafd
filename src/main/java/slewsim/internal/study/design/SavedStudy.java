package slewsim.internal.study.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.study.run.DataFiles;

/**
 * Writes a study back as a scenario. Defaults are filled in, except those that follow a varied key: were a trace's
 * span written as the duration, say, it would no longer follow the trace.
 */
record SavedStudy(Design design, List<Sweep> sweeps, List<Entrant> entrants, List<List<Study.Cell>> cells) {
    Node document() {
        List<Node> atEachPoint =
                cells.stream().<Node>map(atPoint -> atPoint.get(0).resolved()).toList();
        Node.Mapping scenario = (Node.Mapping) common(atEachPoint, "").orElseThrow();
        Node.Mapping vary = mapping();
        for (Sweep sweep : sweeps) {
            vary = vary.with(sweep.factor().key(), values(sweep));
        }
        return scenario.with(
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
    private Optional<Node> common(List<Node> trees, String key) {
        Node first = trees.get(0);
        if (sweeps.stream().anyMatch(sweep -> sweep.factor().key().equals(key))) {
            return Optional.of(first);
        }
        if (first instanceof Node.Scalar) {
            return trees.stream().map(FlowYaml::write).distinct().count() == 1 ? Optional.of(first) : Optional.empty();
        }
        Map<String, Node> kept = new LinkedHashMap<>();
        List<String> parts = parts(first);
        for (String part : parts) {
            List<Node> children =
                    trees.stream().flatMap(tree -> child(tree, part).stream()).toList();
            if (children.size() == trees.size()) {
                common(children, key.isEmpty() ? part : key + "." + part).ifPresent(node -> kept.put(part, node));
            }
        }
        if (first instanceof Node.Mapping) {
            return Optional.of(new Node.Mapping(kept, Place.DEFAULT));
        }
        return kept.size() == parts.size() ? Optional.of(list(kept.values().stream())) : Optional.empty();
    }

    /** An entrant with every option pinned that the study does not vary for it. */
    private Node entrant(int index) {
        Entrant entrant = entrants.get(index);
        Node.Mapping policy = cells.get(0).get(index).policy();
        for (Sweep sweep : sweeps) {
            if (Entrant.isOption(sweep.settings().get(0))
                    && !entrant.pins(sweep.path().get(1))) {
                policy = policy.without(sweep.path().get(1));
            }
        }
        return policy.with(Entrant.LABEL, Node.text(entrant.label()));
    }

    /** The values as written, but files by their absolute paths, since the saved scenario lies in another folder. */
    private Node values(Sweep sweep) {
        Point first = new Point(design.factors(), 0);
        return list(IntStream.range(0, sweep.settings().size()).mapToObj(position -> {
            Optional<Node> resolved =
                    Optional.of(cells.get(first.with(sweep.factor(), position).index())
                            .get(0)
                            .resolved());
            for (String part : sweep.path()) {
                resolved = resolved.flatMap(node -> child(node, part));
            }
            return resolved.filter(node -> sweep.path().contains(DataFiles.KEY)
                            || !DataFiles.in(node).isEmpty())
                    .orElse(sweep.settings().get(position).value());
        }));
    }

    private static List<String> parts(Node tree) {
        if (tree instanceof Node.Sequence list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return List.copyOf(((Node.Mapping) tree).entries().keySet());
    }

    private static Optional<Node> child(Node tree, String part) {
        if (tree instanceof Node.Sequence list && Character.isDigit(part.charAt(0))) {
            int index = Integer.parseInt(part);
            return index < list.items().size() ? Optional.of(list.items().get(index)) : Optional.empty();
        }
        return tree instanceof Node.Mapping mapping
                ? Optional.ofNullable(mapping.entries().get(part))
                : Optional.empty();
    }

    private static Node.Mapping mapping() {
        return Node.Mapping.empty(Place.DEFAULT);
    }

    private static Node list(Stream<Node> items) {
        return new Node.Sequence(items.toList(), Place.DEFAULT);
    }
}
