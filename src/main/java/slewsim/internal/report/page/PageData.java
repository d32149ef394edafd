package slewsim.internal.report.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.figure.Style;
import slewsim.internal.results.store.Json;

/** Writes the shapes of JSON that pages read. */
public final class PageData {
    private PageData() {}

    /** The value to some significant digits, which takes less room. */
    public static double shortened(double value, int digits) {
        return Double.isFinite(value) ? Double.parseDouble(Decimal.rounded(value, digits)) : value;
    }

    /** The field {@code style}, as {@code swatch.js} reads it. */
    public static void style(JsonGenerator json, Style style, boolean withMarker) throws IOException {
        json.writeObjectFieldStart("style");
        json.writeStringField("colour", style.hex());
        Json.numbers(
                json,
                "dash",
                Arrays.stream(style.dash().pattern()).asDoubleStream().toArray());
        if (withMarker) {
            json.writeBooleanField("filled", style.filled());
            Json.list(
                    json,
                    "marker",
                    style.marker().outline(),
                    corner -> Json.numbers(json, shortened(corner[0], 3), shortened(corner[1], 3)));
        }
        json.writeEndObject();
    }
}
