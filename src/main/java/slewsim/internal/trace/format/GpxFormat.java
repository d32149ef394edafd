package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.GEO;
import static slewsim.internal.trace.option.TraceOption.TIME_ZONE;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.trace.io.Timestamps;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.io.XmlCursor;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;

/** GPX 1.0 and 1.1. Each track is a user, numbered from 0, who is absent between the track's segments. SUMO's export has plain seconds for times, and may have metres for degrees. */
final class GpxFormat {
    static final String ROOT = "gpx";

    /** Some writers give -99999 for an unknown height. */
    private static final double LOWEST_M = -20_000;

    private final XmlCursor xml;
    private final RawTrace into;
    private final Timestamps stamps;
    private boolean plainSeconds;

    private GpxFormat(XmlCursor xml, RawTrace into) {
        this.xml = xml;
        this.into = into;
        stamps = new Timestamps(Optional.empty(), into.options().get(TIME_ZONE), "", into::count);
    }

    static void read(TraceFile source, RawTrace into) throws IOException {
        if (into.options().get(GEO).orElse(true)) {
            into.mark(Trait.GEOGRAPHIC);
        }
        into.mark(Trait.ABOVE_SEA);
        try (XmlCursor xml = new XmlCursor(source)) {
            into.encoding(xml.encoding());
            xml.expectRoot(ROOT);
            GpxFormat reader = new GpxFormat(xml, into);
            int tracks = 0;
            while (xml.nextChildOf(1)) {
                if (xml.name().equals("trk")) {
                    reader.track(into.user(Integer.toString(tracks++), xml.place()));
                }
            }
        }
    }

    private void track(Samples user) throws IOException {
        while (xml.nextChildOf(2)) {
            if (xml.name().equals("trkseg")) {
                int first = user.size();
                while (xml.nextChildOf(3)) {
                    if (xml.name().equals("trkpt")) {
                        point(user);
                    }
                }
                IntStream.range(first, user.size())
                        .reduce((latest, i) -> user.timeS(i) >= user.timeS(latest) ? i : latest)
                        .ifPresent(user::leaveAfter);
            }
        }
    }

    private void point(Samples user) throws IOException {
        Place place = xml.place();
        double latitudeDeg = xml.number("lat");
        double longitudeDeg = xml.number("lon");
        String time = "";
        String height = "";
        while (xml.nextChildOf(4)) {
            switch (xml.name()) {
                case "time" -> time = xml.content();
                case "ele" -> height = xml.content();
                default -> {}
            }
        }
        if (time.isEmpty()) {
            into.count("track points without a time were passed over", place);
            return;
        }
        double heightM = height.isEmpty() ? Double.NaN : Numbers.parse(height, "metres in <ele>", place);
        Vector3D position = new Vector3D(longitudeDeg, latitudeDeg, heightM > LOWEST_M ? heightM : Double.NaN);
        into.add(user, seconds(time, place), position, place);
    }

    /** The first time says whether all are dates or seconds. */
    private double seconds(String time, Place place) {
        if (plainSeconds
                || (!into.is(Trait.DATED) && (Numbers.isNumber(time) || !Double.isNaN(Timestamps.duration(time))))) {
            plainSeconds = true;
            double seconds = Timestamps.duration(time);
            return Double.isNaN(seconds) ? Numbers.parse(time, "seconds, as in the first <time>", place) : seconds;
        }
        into.mark(Trait.DATED);
        return stamps.seconds(time, place);
    }
}
