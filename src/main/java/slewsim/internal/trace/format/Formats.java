package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.DIMENSIONS;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.io.XmlCursor;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Format;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.TableLayout;
import slewsim.internal.trace.table.TableReader;

/** Picks the reader for a file. */
public final class Formats {
    private static final Pattern XML_START = Pattern.compile("\\s*+<(\\?xml|!--|gpx|fcd-export)");

    private Formats() {}

    /** Tells the format from the head. Those that are plain numbers are tried from the strictest to the loosest. */
    public static Format detect(TraceFile source, TraceOptions options) {
        if (options.speakOfTable() && !XML_START.matcher(source.head()).lookingAt()) {
            return Format.CSV;
        }
        if (source.head().stripLeading().startsWith("<")) {
            return xml(source);
        }
        if (Ns2Format.recognises(source.head())) {
            return Format.NS2;
        }
        if (TableLayout.hasKnownHeader(source, options)) {
            return Format.CSV;
        }
        List<List<String>> lines = Line.sample(source);
        if (OneFormat.recognises(lines)) {
            return Format.ONE;
        }
        if (EthFormat.recognises(lines)) {
            return Format.ETH_UCY;
        }
        return options.has(DIMENSIONS) || BonnMotionFormat.recognises(source, lines) ? Format.BONNMOTION : Format.CSV;
    }

    /** Reads the file with the reader of its format. */
    public static void read(Format format, TraceFile source, RawTrace into) throws IOException {
        if (format != Format.SUMO_FCD && format != Format.GPX) {
            Encoding encoding = source.encoding();
            into.encoding(encoding.charset().name());
            if (encoding.guessed()) {
                into.warn(
                        "not valid UTF-8, so read as " + encoding.charset() + "; if ids look wrong, set trace.encoding,"
                                + " for example to GBK, or to UTF-8 if only a stray byte is at fault");
            }
        }
        switch (format) {
            case CSV -> TableReader.read(source, into);
            case NS2 -> Ns2Format.read(source, into);
            case SUMO_FCD -> FcdFormat.read(source, into);
            case BONNMOTION -> BonnMotionFormat.read(source, into);
            case ONE -> OneFormat.read(source, into);
            case GPX -> GpxFormat.read(source, into);
            case ETH_UCY -> EthFormat.read(source, into);
        }
    }

    private static Format xml(TraceFile source) {
        try (XmlCursor xml = new XmlCursor(source)) {
            String root = xml.root();
            return switch (root) {
                case FcdFormat.ROOT -> Format.SUMO_FCD;
                case GpxFormat.ROOT -> Format.GPX;
                default ->
                    throw xml.place()
                            .error("XML whose root is " + Spelling.quote(root)
                                    + " is no trace; slewsim reads SUMO's --fcd-output and GPX");
            };
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }
}
