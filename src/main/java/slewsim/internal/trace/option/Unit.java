package slewsim.internal.trace.option;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;

/** The units that a CSV column may have. */
public enum Unit {
    S(Kind.TIME, 1, 1, "s secs? seconds?"),
    MS(Kind.TIME, 1, 1e3, "ms msecs? millis milliseconds?"),
    US(Kind.TIME, 1, 1e6, "us [µμ]s usecs? micros microseconds?"),
    NS(Kind.TIME, 1, 1e9, "ns nsecs? nanos nanoseconds?"),
    MIN(Kind.TIME, 60, 1, "mins? minutes?"),
    H(Kind.TIME, 3600, 1, "h hrs? hours?"),
    D(Kind.TIME, 86_400, 1, "days?"),
    FRAME(Kind.TIME, 1, 1, "frames?"),
    DATETIME(Kind.TIME, 1, 1, "datetime"),
    M(Kind.LENGTH, 1, 1, "m met(?:er|re)s?"),
    KM(Kind.LENGTH, 1e3, 1, "km kilomet(?:er|re)s?"),
    CM(Kind.LENGTH, 1, 1e2, "cm centimet(?:er|re)s?"),
    MM(Kind.LENGTH, 1, 1e3, "mm millimet(?:er|re)s?"),
    FT(Kind.LENGTH, 0.3048, 1, "ft feet foot"),
    DEG(Kind.ANGLE, 1, 1, "° deg degrees?"),
    RAD(Kind.ANGLE, 180, Math.PI, "rad radians?"),
    DEG_E5(Kind.ANGLE, 1, 1e5, "(?:deg)?1?e5"),
    DEG_E6(Kind.ANGLE, 1, 1e6, "(?:deg)?1?e6 microdeg(?:rees)?"),
    DEG_E7(Kind.ANGLE, 1, 1e7, "(?:deg)?1?e7"),
    SEMICIRCLES(Kind.ANGLE, 180, 1L << 31, "semicircles?"),
    /** Degrees times 100 plus minutes, as in NMEA. */
    DDMM(Kind.ANGLE, 1, 1, "d?ddmm"),
    // People write kb and MB for bits and for bytes alike, so those spell no unit.
    BIT(Kind.SIZE, 1, 1, "bits?"),
    KBIT(Kind.SIZE, 1e3, 1, "k(?:ilo)?bits?"),
    MBIT(Kind.SIZE, 1e6, 1, "m(?:ega)?bits?"),
    BYTE(Kind.SIZE, 8, 1, "bytes?"),
    KBYTE(Kind.SIZE, 8e3, 1, "k(?:ilo)?bytes?"),
    MBYTE(Kind.SIZE, 8e6, 1, "m(?:ega)?bytes?"),
    KIB(Kind.SIZE, 8 << 10, 1, "kib"),
    MIB(Kind.SIZE, 8 << 20, 1, "mib");

    /** What a unit measures. */
    public enum Kind {
        TIME,
        LENGTH,
        ANGLE,
        SIZE
    }

    private final Kind kind;

    // A fraction, because 400 / 1000 is the double nearest to 0.4, and 400 * 0.001 need not be.
    private final double times;
    private final double over;
    private final Pattern spellings;

    Unit(Kind kind, double times, double over, String spellings) {
        this.kind = kind;
        this.times = times;
        this.over = over;
        this.spellings = Pattern.compile(spellings.replace(' ', '|'));
    }

    static Unit read(Value value, Kind kind) {
        return value.choice(
                Arrays.stream(values()).filter(unit -> unit.kind == kind).toList(), Unit::toString);
    }

    /** The unit that a header's lower-case word stands for. */
    public static Optional<Unit> spelled(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.matcher(word).matches())
                .findFirst();
    }

    public Kind kind() {
        return kind;
    }

    /** The amount in seconds, metres or degrees; NaN if there can be no such amount. */
    public double convert(double amount) {
        if (this == DDMM) {
            double minutes = amount % 100;
            return Math.abs(minutes) < 60 ? (amount - minutes) / 100 + minutes / 60 : Double.NaN;
        }
        return amount * times / over;
    }

    @Override
    public String toString() {
        return Spelling.of(this);
    }
}
