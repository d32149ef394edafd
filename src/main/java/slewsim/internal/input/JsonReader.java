package slewsim.internal.input;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import slewsim.model.InputException;

/** Builds a {@link Node} tree from a parser's tokens, so that a bad value is blamed by its file, line and key. */
public record JsonReader(JsonParser json, Place source) {
    /** Reads a parser's tokens. */
    public interface Tokens<T> {
        T read(JsonReader reader) throws IOException;
    }

    /** Reads with a parser, closes it, and words its faults. */
    public static <T> T read(JsonParser json, Place source, Tokens<T> tokens) throws IOException {
        try (json) {
            return tokens.read(new JsonReader(json, source));
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String cause = e instanceof JsonEOFException ? "it is cut short" : e.getOriginalMessage();
            throw new InputException(
                    (at == null ? source : source.atLine(at.getLineNr())) + ": not valid JSON: "
                            + Spelling.visible(cause),
                    e);
        }
    }

    public Node document() throws IOException {
        if (json.nextToken() == null) {
            throw source.error("not valid JSON: the file is empty");
        }
        Node root = value();
        if (json.nextToken() != null) {
            throw new JsonParseException(json, "more follows its end");
        }
        return root;
    }

    /** The value that starts at the present token. */
    public Node value() throws IOException {
        Place place = source.atLine(json.currentTokenLocation().getLineNr());
        if (json.hasToken(JsonToken.START_OBJECT)) {
            Map<String, Node> fields = new LinkedHashMap<>();
            for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                json.nextToken();
                fields.put(name, value());
            }
            return new Node.Mapping(fields, place);
        }
        if (json.hasToken(JsonToken.START_ARRAY)) {
            List<Node> items = new ArrayList<>();
            while (json.nextToken() != JsonToken.END_ARRAY) {
                items.add(value());
            }
            return new Node.Sequence(items, place);
        }
        return new Node.Scalar(json.getText(), json.hasToken(JsonToken.VALUE_STRING), place);
    }
}
