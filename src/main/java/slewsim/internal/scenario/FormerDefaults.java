package slewsim.internal.scenario;

import java.util.List;
import slewsim.internal.input.Node;
import slewsim.internal.input.Value;

/**
 * The defaults that have changed since the first releases, so that the studies which those saved keep their meaning.
 *
 * <p>A saved run names all its values. A saved study does not: what stands under its {@code vary} and its arms' {@code
 * set} is kept as it was written, and is completed only when it is read.
 */
public final class FormerDefaults {
    /** Marks a study that began under them. It is saved with the study. */
    private static final String KEY = "former_defaults";

    private static final List<String> SAVED_STUDY = List.of("policies", "vary", "replications", "baseline", "metric");

    private FormerDefaults() {}

    /** Whether a document is marked, or is a study as those releases saved it: in full, and with a {@code replication}. */
    public static boolean holdIn(Node document) {
        Node study = document.child("study").orElse(Node.Mapping.EMPTY);
        return document.child(KEY)
                .map(mark -> new Value(KEY, mark).flag())
                .orElseGet(() -> has(document, "replication")
                        && study.parts().equals(SAVED_STUDY)
                        && study.entries().get("policies") instanceof Node.Sequence arms
                        && arms.items().stream().allMatch(arm -> has(arm, "label")));
    }

    /** The document, to be read under the former defaults. */
    public static Node marked(Node document) {
        Node.Mapping root = document instanceof Node.Mapping keys ? keys : Node.Mapping.empty(document.place());
        return root.with(KEY, Node.word("true"));
    }

    /** The document without its mark, and with the former defaults written out if they hold in it. */
    static Node statedIn(Node document) {
        if (!(document instanceof Node.Mapping root)) {
            return document;
        }
        if (!holdIn(root)) {
            return root.without(KEY);
        }
        Node stated = unless(everywhere("", root.without(KEY)), "frame_s", "1");
        stated = under(stated, "objective", "name", "sum_rate");
        stated = under(stated, "actuator", "while_moving", "mute");
        stated = under(stated, "radio", "noise_dbm", "-100", "noise_figure_db");
        stated = under(stated, "radio", "max_efficiency_bps_hz", ".inf");
        stated = under(stated, "device", "energy_j", "10", "mean_power_w");
        stated = under(stated, "device", "max_power_w", ".inf");
        return has(root, "stations") ? under(stated, "association", "measure", "aimed") : stated;
    }

    /** Patterns and facings, which each station may have of its own. */
    private static Node everywhere(String key, Node node) {
        if (key.equals("facing")) {
            return unless(node, "elevation_deg", "90");
        }
        if (key.equals("pattern")
                && node.child("model")
                        .filter(model -> model.text().equalsIgnoreCase("3gpp"))
                        .isPresent()) {
            return unless(unless(node, "peak_dbi", "8"), "floor_db", "30");
        }
        return node.mapped(FormerDefaults::everywhere);
    }

    private static Node under(Node document, String section, String key, String value, String... rivals) {
        Node.Mapping root = (Node.Mapping) document;
        Node keys = root.child(section).filter(given -> !given.isNull()).orElse(Node.Mapping.empty(root.place()));
        return List.of(rivals).stream().anyMatch(rival -> has(keys, rival))
                ? root
                : root.with(section, unless(keys, key, value));
    }

    /** Gives a key a value, unless it has one. */
    private static Node unless(Node node, String key, String value) {
        return node instanceof Node.Mapping keys && !has(keys, key) ? keys.with(key, Node.word(value)) : node;
    }

    private static boolean has(Node node, String key) {
        return node.child(key).isPresent();
    }
}
