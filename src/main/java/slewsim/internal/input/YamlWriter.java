package slewsim.internal.input;

import java.util.List;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** Writes a {@link Node} tree as YAML that {@link Yaml} reads back to the same values. */
public final class YamlWriter {
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setSchema(new FailsafeSchema())
            .setWidth(120)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    private YamlWriter() {}

    public static String write(Node root) {
        return new Present(SETTINGS)
                .emitToString(
                        new Serialize(SETTINGS).serializeOne(convert(root)).iterator());
    }

    private static org.snakeyaml.engine.v2.nodes.Node convert(Node node) {
        if (node instanceof Node.Scalar scalar) {
            String text = scalar.isNull() ? "null" : scalar.text();
            return new ScalarNode(Tag.STR, text, scalar.quoted() ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
        }
        if (node instanceof Node.Sequence list) {
            boolean flat = list.items().stream().allMatch(Node.Scalar.class::isInstance);
            return new SequenceNode(
                    Tag.SEQ,
                    list.items().stream().map(YamlWriter::convert).toList(),
                    flat ? FlowStyle.FLOW : FlowStyle.BLOCK);
        }
        List<NodeTuple> entries = node.entries().entrySet().stream()
                .map(entry -> new NodeTuple(convert(Node.word(entry.getKey())), convert(entry.getValue())))
                .toList();
        return new MappingNode(Tag.MAP, entries, FlowStyle.BLOCK);
    }
}
