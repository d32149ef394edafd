package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.DIMENSIONS;
import static slewsim.internal.trace.option.TraceOption.FORMAT;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.io.XmlCursor;
import slewsim.internal.trace.option.TraceOptions.Format;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.TableLayout;
import slewsim.internal.trace.table.TableReader;

/** Picks the reader for a file. */
public final class Formats {
    private static final Pattern XML_START = Pattern.compile("\\s*+<(\\?xml|!--|gpx|fcd-export)");

    private Formats() {}

    /** Reads a file in the format that its options name, or else that its head shows. Returns that format. */
    public static Format read(TraceFile file, RawTrace into) {
        Format format = file.options().get(FORMAT).orElseGet(() -> detect(file));
        if (format != Format.SUMO_FCD && format != Format.GPX) {
            file.noteEncoding(file.encoding().charset());
            if (file.encoding().guessed()) {
                file.warn("not valid UTF-8, so read as " + file.encoding().charset()
                        + "; if ids look wrong, set trace.encoding,"
                        + " for example to GBK, or to UTF-8 if only a stray byte is at fault");
            }
        }
        switch (format) {
            case CSV -> TableReader.read(file, into);
            case NS2 -> new Ns2Format(file, into).read();
            case SUMO_FCD -> XmlCursor.read(file, xml -> new FcdFormat(file, xml, into).read());
            case BONNMOTION -> BonnMotionFormat.read(file, into);
            case ONE -> Line.forEach(file, new OneFormat(into)::read);
            case GPX -> XmlCursor.read(file, xml -> new GpxFormat(file, xml, into).read());
            case ETH_UCY -> new EthFormat(file, into).read();
        }
        return format;
    }

    /** The formats that are plain numbers are tried from the strictest to the loosest. */
    private static Format detect(TraceFile file) {
        if (file.options().speakOfTable() && !XML_START.matcher(file.head()).lookingAt()) {
            return Format.CSV;
        }
        if (file.head().stripLeading().startsWith("<")) {
            List<Format> found = new ArrayList<>();
            XmlCursor.read(file, root -> found.add(ofRoot(root)));
            return found.get(0);
        }
        if (Ns2Format.recognises(file.head())) {
            return Format.NS2;
        }
        if (TableLayout.hasKnownHeader(file)) {
            return Format.CSV;
        }
        List<List<String>> lines = Line.sample(file);
        if (OneFormat.recognises(lines)) {
            return Format.ONE;
        }
        if (EthFormat.recognises(lines)) {
            return Format.ETH_UCY;
        }
        return file.options().has(DIMENSIONS) || BonnMotionFormat.recognises(file, lines)
                ? Format.BONNMOTION
                : Format.CSV;
    }

    private static Format ofRoot(XmlCursor root) {
        String fault = " is no trace; slewsim reads SUMO's --fcd-output and GPX";
        return switch (root.name()) {
            case FcdFormat.ROOT -> Format.SUMO_FCD;
            case GpxFormat.ROOT -> Format.GPX;
            default -> throw root.place().error("XML whose root is " + Spelling.quote(root.name()) + fault);
        };
    }
}
