package slewsim.internal.trace.option;

import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.trace.option.TableOptions.Content;
import slewsim.internal.trace.option.TableOptions.Role;

/** How to read a trace file. What is absent is detected. Equal options read a file to the same trace. */
public record TraceOptions(
        Optional<Format> format,
        Optional<Charset> encoding,
        Optional<Origin> origin,
        Optional<Boolean> geo,
        boolean flatEarth,
        Optional<Double> heightM,
        Optional<Double> frameRate,
        Optional<Double> scaleM,
        Optional<Long> dimensions,
        Optional<Double> maxGapS,
        Optional<Presence> presence,
        Optional<ZoneId> timeZone,
        TableOptions table) {

    /** When a node is present, in the formats whose nodes neither enter nor leave. */
    public enum Presence {
        /** As the format has it. */
        ALWAYS,
        /** From the first time that the file lists for it to the last. */
        LISTED
    }

    /** Reads these options from the keys of a {@code trace} section. */
    public static TraceOptions read(Section keys) {
        return new TraceOptions(
                keys.optional("format").map(value -> value.choice(List.of(Format.values()), Format::toString)),
                keys.optional("encoding").map(Encoding::named),
                keys.optional("origin").map(Origin::read),
                keys.optional("geo").map(Value::flag),
                keys.optional("flat_earth").map(Value::flag).orElse(false),
                keys.optional("height_m").map(value -> value.number(Range.of(-1e7, 1e7))),
                keys.optional("frame_rate").map(TraceOptions::frameRate),
                keys.optional("scale_m").map(value -> value.number(Range.of(1e-9, 1e6))),
                keys.optional("dimensions").map(value -> value.integer(2, 3)),
                keys.optional("max_gap_s").map(value -> value.number(Range.of(1e-9, 1e11))),
                keys.optional("presence").map(value -> value.choice(Presence.class)),
                keys.optional("time_zone").map(TraceOptions::zone),
                TableOptions.read(keys, Content.TRACE));
    }

    /** Reads those that apply to a table of sites or of tasks. */
    public static TraceOptions read(Section keys, Content content) {
        return new TraceOptions(
                Optional.of(Format.CSV),
                keys.optional("encoding").map(Encoding::named),
                content.option(keys, Role.LAT, "origin").map(Origin::read),
                content.option(keys, Role.LAT, "geo").map(Value::flag),
                false,
                Optional.empty(),
                content.option(keys, Role.TIME, "frame_rate").map(TraceOptions::frameRate),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                content.option(keys, Role.TIME, "time_zone").map(TraceOptions::zone),
                TableOptions.read(keys, content));
    }

    private static double frameRate(Value value) {
        return value.number(Range.of(1e-6, 1e9));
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

    /** The file formats that slewsim reads. */
    public enum Format {
        CSV("csv"),
        NS2("ns2"),
        SUMO_FCD("sumo-fcd"),
        BONNMOTION("bonnmotion"),
        ONE("one"),
        GPX("gpx"),
        ETH_UCY("eth-ucy");

        private final String label;

        Format(String label) {
            this.label = label;
        }

        /** Whether users stay where they are after their last move. */
        public boolean usersStay() {
            return this == NS2 || this == BONNMOTION || this == ONE;
        }

        /** The name that the option {@code format} takes. */
        @Override
        public String toString() {
            return label;
        }
    }
}
