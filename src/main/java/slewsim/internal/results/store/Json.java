package slewsim.internal.results.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import slewsim.internal.input.JsonReader;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.numeric.Decimal;
import slewsim.model.InputException;

/** Reads JSON objects, and writes them with numbers that are the same text on every JDK. */
public final class Json {
    /** Writes an object's fields. */
    @FunctionalInterface
    public interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    /** Writes something about one item. */
    @FunctionalInterface
    public interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private Json() {}

    /**
     * The object that a file holds. Fields that nobody asks for are passed over.
     *
     * @throws InputException if the file cannot be read, or holds anything else
     */
    public static Section read(Path file) {
        Place place = Place.of(file);
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = FACTORY.createParser(in)) {
            return Section.of(new JsonReader(json, place).document());
        } catch (IOException e) {
            throw place.unreadable(e);
        }
    }

    /** As {@link #read}, for an object whose field {@code format} must be one that this slewsim knows. */
    public static Section readVersioned(Path file) {
        Section root = read(file);
        long format = root.required("format").integer(1, Integer.MAX_VALUE);
        if (format > ResultFolder.FORMAT) {
            throw root.error(
                    "format",
                    "these results are from a newer slewsim; this one reads format " + ResultFolder.FORMAT + ", not "
                            + format);
        }
        return root;
    }

    /** An object on one line, without a line break. */
    public static String line(Fields fields) {
        return object(fields, false);
    }

    /** An indented object that ends with a line break. */
    public static String document(Fields fields) {
        return object(fields, true) + "\n";
    }

    /** Writes a field; null if the number is not finite. */
    public static void number(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        number(json, value);
    }

    /** Writes a value; null if the number is not finite. */
    public static void number(JsonGenerator json, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumber(Decimal.exact(value));
        } else {
            json.writeNull();
        }
    }

    /** Writes a field that is a list of texts. */
    public static void texts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    /** A field that holds a value for each item. */
    public static <T> void list(JsonGenerator json, String name, Iterable<T> items, ItemWriter<T> value)
            throws IOException {
        json.writeArrayFieldStart(name);
        for (T item : items) {
            value.write(item);
        }
        json.writeEndArray();
    }

    /** A field that holds an object for each item. */
    public static <T> void objects(JsonGenerator json, String name, Iterable<T> items, ItemWriter<T> fields)
            throws IOException {
        list(json, name, items, item -> {
            json.writeStartObject();
            fields.write(item);
            json.writeEndObject();
        });
    }

    /** An array of numbers, with null for each that is not finite. */
    public static void numbers(JsonGenerator json, double... values) throws IOException {
        json.writeStartArray();
        for (double value : values) {
            number(json, value);
        }
        json.writeEndArray();
    }

    public static void numbers(JsonGenerator json, String name, double... values) throws IOException {
        json.writeFieldName(name);
        numbers(json, values);
    }

    private static String object(Fields fields, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            if (indented) {
                Separators separators =
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
                json.setPrettyPrinter(
                        new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")));
            }
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
