package slewsim.internal.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Style;
import slewsim.internal.results.store.Json;

/** Writes the shapes of JSON that pages read. */
public final class PageData {
    /** Writes something about one item. */
    @FunctionalInterface
    public interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    private PageData() {}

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
            Json.number(json, value);
        }
        json.writeEndArray();
    }

    public static void numbers(JsonGenerator json, String name, double... values) throws IOException {
        json.writeFieldName(name);
        numbers(json, values);
    }

    /** The value to some significant digits, which takes less room. */
    public static double shortened(double value, int digits) {
        return Double.isFinite(value) ? Double.parseDouble(Decimal.rounded(value, digits)) : value;
    }

    /** The field {@code style}, as {@code swatch.js} reads it. */
    public static void style(JsonGenerator json, Style style, boolean withMarker) throws IOException {
        json.writeObjectFieldStart("style");
        json.writeStringField("colour", style.hex());
        numbers(
                json,
                "dash",
                Arrays.stream(style.dash().pattern()).asDoubleStream().toArray());
        if (withMarker) {
            json.writeBooleanField("filled", style.filled());
            list(
                    json,
                    "marker",
                    style.marker().outline(),
                    corner -> numbers(json, shortened(corner[0], 3), shortened(corner[1], 3)));
        }
        json.writeEndObject();
    }
}
