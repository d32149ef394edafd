package slewsim.internal.results.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.JsonReader;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.model.InputException;

/**
 * A JSON object to write, whose numbers are the same text on every JDK. A value is text, a number, a boolean, an enum
 * constant, another object, {@link Raw} text, or an array, list or stream of values. A number that is not finite is null.
 * An empty {@link Optional} leaves its field out. A stream is consumed as it is written.
 */
public final class Json {
    /** Text that is JSON already. */
    public record Raw(String text) {}

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    /** An object that starts with the field {@code format}. */
    public static Json versioned() {
        return new Json().with("format", ResultFolder.FORMAT);
    }

    /**
     * The object that a file holds, whose field {@code format} must be one that this slewsim knows. Fields that nobody
     * asks for are passed over.
     *
     * @throws InputException if the file cannot be read, or holds anything else
     */
    public static Section read(Path file) {
        Section root = Section.of(Disk.reading(
                file,
                () -> JsonReader.read(
                        FACTORY.createParser(Files.newInputStream(file)), Place.of(file), JsonReader::document)));
        long format = root.required("format").integer(1, Integer.MAX_VALUE);
        if (format > ResultFolder.FORMAT) {
            throw root.error(
                    "format",
                    "these results are from a newer slewsim; this one reads format " + ResultFolder.FORMAT + ", not "
                            + format);
        }
        return root;
    }

    /** The value to some significant digits, which takes less room. */
    public static double brief(double value, int digits) {
        return Double.isFinite(value) ? Double.parseDouble(Decimal.rounded(value, digits)) : value;
    }

    public Json with(String name, @Nullable Object value) {
        return value instanceof Optional<?> maybe
                ? withIf(maybe.isPresent(), name, maybe.orElse(null))
                : withIf(true, name, value);
    }

    /** With all the fields of another. */
    public Json with(Json more) {
        fields.putAll(more.fields);
        return this;
    }

    public Json withIf(boolean wanted, String name, @Nullable Object value) {
        if (wanted) {
            fields.put(name, value);
        }
        return this;
    }

    /** On one line, without a line break. */
    public String line() {
        return text(this, null);
    }

    /** Any value, on one line. */
    public static String line(Object value) {
        return text(value, null);
    }

    /** Indented, and with a line break at its end. */
    public String document() {
        Separators separators =
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
        return text(this, new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter("  ", "\n")))
                + "\n";
    }

    private static String text(Object value, @Nullable DefaultPrettyPrinter layout) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text).setPrettyPrinter(layout)) {
            write(out, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            out.writeNumber(Double.isFinite(number) ? Decimal.exact(number) : "null");
        } else if (value instanceof Json object) {
            out.writeStartObject();
            for (var field : object.fields.entrySet()) {
                out.writeFieldName(field.getKey());
                write(out, field.getValue());
            }
            out.writeEndObject();
        } else if (value instanceof BaseStream<?, ?> stream) {
            out.writeStartArray();
            for (Iterator<?> items = stream.iterator(); items.hasNext(); ) {
                write(out, items.next());
            }
            out.writeEndArray();
        } else if (value instanceof Collection<?> items) {
            write(out, items.stream());
        } else if (value instanceof double[] numbers) {
            write(out, Arrays.stream(numbers));
        } else if (value instanceof Raw raw) {
            out.writeRawValue(raw.text());
        } else {
            out.writeObject(value instanceof Enum<?> constant ? Spelling.of(constant) : value);
        }
    }
}
