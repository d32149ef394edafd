package slewsim.internal.trace.option;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;

/** How to read a trace file. What is absent is detected. Equal options read a file to the same trace. */
public record TraceOptions(
        Optional<Format> format,
        Optional<Charset> encoding,
        Optional<Origin> origin,
        Optional<Boolean> geo,
        boolean flatEarth,
        Optional<Double> heightM,
        Optional<Double> frameRate,
        Optional<Long> dimensions,
        Optional<Double> maxGapS,
        Optional<Presence> presence,
        Optional<ZoneId> timeZone,
        TableOptions table) {

    /** Reads these options from the keys of a {@code trace} section. */
    public static TraceOptions read(Section keys) {
        return new TraceOptions(
                keys.optional("format").map(Format::named),
                keys.optional("encoding").map(Encoding::named),
                keys.optional("origin").map(Origin::read),
                keys.optional("geo").map(Value::flag),
                keys.optional("flat_earth").map(Value::flag).orElse(false),
                keys.optional("height_m").map(value -> value.number(Range.of(-1e7, 1e7))),
                keys.optional("frame_rate").map(value -> value.number(Range.of(1e-6, 1e9))),
                keys.optional("dimensions").map(value -> value.integer(2, 3)),
                keys.optional("max_gap_s").map(value -> value.number(Range.of(1e-9, 1e11))),
                keys.optional("presence").map(value -> value.choice(Presence.class)),
                keys.optional("time_zone").map(TraceOptions::zone),
                TableOptions.read(keys));
    }

    /** Whether the user has asked for nodes that enter and leave. */
    public boolean presentOnlyWhileListed() {
        return presence.equals(Optional.of(Presence.LISTED));
    }

    private static ZoneId zone(Value value) {
        String name = value.text();
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElse(name));
        } catch (DateTimeException e) {
            throw value.expected("a zone such as Europe/Vienna, America/New_York or UTC");
        }
    }
}
