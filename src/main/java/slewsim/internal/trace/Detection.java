package slewsim.internal.trace;

import java.io.IOException;
import java.util.List;
import slewsim.internal.input.Spelling;

/** Tells a file's format from its head. Formats that are plain numbers are tried from the strictest to the loosest. */
final class Detection {
    private Detection() {}

    static Format formatOf(Source source, TraceOptions options) {
        if (options.csv().given()) {
            return Format.CSV;
        }
        if (source.head().stripLeading().startsWith("<")) {
            return xml(source);
        }
        if (Ns2Format.recognises(source.head())) {
            return Format.NS2;
        }
        if (CsvLayout.hasKnownHeader(source, options.csv())) {
            return Format.CSV;
        }
        List<List<String>> lines = Line.sample(source);
        if (OneFormat.recognises(lines)) {
            return Format.ONE;
        }
        if (EthFormat.recognises(lines)) {
            return Format.ETH_UCY;
        }
        return options.dimensions().isPresent() || BonnMotionFormat.recognises(source, lines)
                ? Format.BONNMOTION
                : Format.CSV;
    }

    private static Format xml(Source source) {
        try (Xml xml = new Xml(source)) {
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
