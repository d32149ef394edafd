package slewsim.internal.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.limit.Heap;

/**
 * Parses YAML, and so JSON too, into a {@link Node} tree.
 *
 * <p>It works on the parser's events, so that it can refuse duplicate keys, deep nesting and aliases that multiply
 * before they cost memory or stack.
 */
public final class Yaml {
    static final String BACKSLASH_HINT =
            "; in double quotes a backslash starts an escape, so write a Windows path in single quotes or with /";

    private static final int MAX_BYTES = 64 << 20;
    private static final int MAX_DEPTH = 50;
    private static final long MAX_VALUES = 5_000_000;

    /** What a value takes as it is written, and again once it is checked. */
    private static final double VALUE_BYTES = 160;

    /** An anchored node, and how many values an alias of it stands for. */
    private record Anchored(Node node, long values) {}

    private final StreamReader reader;
    private final Iterator<Event> events;
    private final TextFile file;
    private final Place source;
    private final boolean numbered;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private final Heap heap = Heap.available();
    private long values;
    private long parsed;

    private Yaml(TextFile file, boolean numbered) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(MAX_BYTES).build();
        this.reader = new StreamReader(settings, file.text());
        this.events = new ParserImpl(settings, reader);
        this.file = file;
        this.source = file.place();
        this.numbered = numbered;
    }

    /** Reads a file. If it is not Unicode, only its comments may hold more than ASCII. */
    public static Node read(Path file) {
        return new Yaml(TextFile.read(file, MAX_BYTES), true).document();
    }

    /** Parses a document. Errors give its lines. */
    public static Node parse(String text, Place source) {
        return new Yaml(new TextFile(source, text, Encoding.UTF_8), true).document();
    }

    /** Parses one value from the command line. */
    public static Node parseValue(String text, Place source) {
        return new Yaml(new TextFile(source, text, Encoding.UTF_8), false).document();
    }

    private Node document() {
        try {
            events.next();
            if (events.next().getEventId() == Event.ID.StreamEnd) {
                return new Node.Scalar("", false, source);
            }
            Event first = events.next();
            Node root = node(first, place(first), 0);
            events.next();
            Event after = events.next();
            if (after.getEventId() != Event.ID.StreamEnd) {
                throw place(after).error("a second YAML document starts here; a file holds one");
            }
            return root;
        } catch (MarkedYamlEngineException e) {
            Place place = e.getProblemMark().map(mark -> line(mark.getLine())).orElse(source);
            String context = e.getContextMark()
                    .filter(mark -> numbered && e.getContext() != null)
                    .map(mark -> " (" + e.getContext() + " that starts on line " + (mark.getLine() + 1) + ")")
                    .orElse("");
            throw place.error("not valid YAML: " + e.getProblem() + context + hint(e));
        } catch (YamlEngineException e) {
            throw source.error("not valid YAML: " + e.getMessage() + hint(e));
        } catch (IllegalArgumentException e) {
            // The parser lets this one through, for an escape whose digits are no character.
            throw line(reader.getLine())
                    .error("not valid YAML: an escape that stands for no character" + BACKSLASH_HINT);
        }
    }

    /** Text pasted from a page often holds no-break spaces, which look like spaces and are none to YAML. */
    private String hint(YamlEngineException fault) {
        if (fault instanceof MarkedYamlEngineException marked
                && marked.getProblem().matches("(?s).*(escape|unicode).*")) {
            return BACKSLASH_HINT;
        }
        String text = file.text();
        int at = text.indexOf('\u00a0');
        return at < 0
                ? ""
                : "; line " + text.substring(0, at + 1).lines().count()
                        + " has a no-break space, which should be a plain one";
    }

    private Node node(Event event, Place place, int depth) {
        if (depth > MAX_DEPTH) {
            throw place.error("nested deeper than the limit of " + MAX_DEPTH + " levels");
        }
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw place.error("the alias *" + alias.getAlias().getValue() + " has no finished anchor before it");
            }
            count(anchored.values(), place);
            return anchored.node();
        }
        long before = values;
        count(1, place);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            file.requireCertain(scalar.getValue(), place);
            node = new Node.Scalar(scalar.getValue(), !scalar.isPlain(), place);
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? sequence(place, depth) : mapping(place, depth);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(name -> anchors.put(name.getValue(), new Anchored(node, values - before)));
        return node;
    }

    private Node sequence(Place place, int depth) {
        List<Node> items = new ArrayList<>();
        for (Event item = events.next(); item.getEventId() != Event.ID.SequenceEnd; item = events.next()) {
            items.add(node(item, place(item), depth + 1));
        }
        return new Node.Sequence(items, place);
    }

    private Node mapping(Place place, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        for (Event key = events.next(); key.getEventId() != Event.ID.MappingEnd; key = events.next()) {
            Place at = place(key);
            if (!(key instanceof ScalarEvent name)) {
                throw at.error("a key must be a plain name");
            }
            Node earlier = entries.put(name.getValue(), node(events.next(), at, depth + 1));
            if (earlier != null) {
                String first =
                        numbered ? "; it is also on line " + earlier.place().line() : "";
                throw at.error("duplicate key " + Spelling.quote(name.getValue()) + first);
            }
        }
        return new Node.Mapping(entries, place);
    }

    private void count(long more, Place place) {
        values += more;
        if (values > MAX_VALUES) {
            throw place.error("more than the limit of " + MAX_VALUES + " values, with aliases expanded");
        }
        Cancellation.check();
        if (!heap.holds(++parsed * VALUE_BYTES)) {
            double share = (double) reader.getIndex() / file.text().length();
            heap.shortfall(parsed * VALUE_BYTES / share).ifPresent(shortfall -> {
                throw source.error("this file needs " + shortfall);
            });
        }
    }

    private Place place(Event event) {
        return event.getStartMark().map(mark -> line(mark.getLine())).orElse(source);
    }

    private Place line(int fromZero) {
        return numbered ? source.atLine(fromZero + 1) : source;
    }
}
