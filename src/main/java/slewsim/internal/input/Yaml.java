package slewsim.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Parses YAML, and so JSON too, into a {@link Node} tree.
 *
 * <p>It works on the parser's events, so that it can refuse duplicate keys, deep nesting and aliases that multiply
 * before they cost memory or stack.
 */
public final class Yaml {
    private static final int MAX_BYTES = 64 << 20;
    private static final int MAX_DEPTH = 50;
    private static final long MAX_VALUES = 5_000_000;

    /** An anchored node, and how many values an alias of it stands for. */
    private record Anchored(Node node, long values) {}

    private final Iterator<Event> events;
    private final Place source;
    private final String text;
    private final boolean numbered;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private long values;

    private Yaml(String text, Place source, boolean numbered) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(MAX_BYTES).build();
        this.events = new Parse(settings).parseString(text).iterator();
        this.source = source;
        this.text = text;
        this.numbered = numbered;
    }

    /** Reads a file in UTF-8, or in UTF-16 with a byte order mark. */
    public static Node read(Path file) {
        Place place = Place.of(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw place.error("larger than the limit of " + (MAX_BYTES >> 20) + " MB");
            }
            StringWriter text = new StringWriter();
            new YamlUnicodeReader(new ByteArrayInputStream(bytes)).transferTo(text);
            return parse(text.toString(), place);
        } catch (CharacterCodingException e) {
            throw place.error("not UTF-8 text; save it as UTF-8");
        } catch (IOException e) {
            throw place.unreadable(e);
        }
    }

    /** Parses a document. Errors give its lines. */
    public static Node parse(String text, Place source) {
        return new Yaml(text, source, true).document();
    }

    /** Parses one value from the command line. */
    public static Node parseValue(String text, Place source) {
        return new Yaml(text, source, false).document();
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
            throw place.error("not valid YAML: " + e.getProblem() + context + hint());
        } catch (YamlEngineException e) {
            throw source.error("not valid YAML: " + e.getMessage());
        }
    }

    /** Text pasted from a page often holds no-break spaces, which look like spaces and are none to YAML. */
    private String hint() {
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
    }

    private Place place(Event event) {
        return event.getStartMark().map(mark -> line(mark.getLine())).orElse(source);
    }

    private Place line(int fromZero) {
        return numbered ? source.atLine(fromZero + 1) : source;
    }
}
