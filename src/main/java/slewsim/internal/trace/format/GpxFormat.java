package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.GEO;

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

    private final TraceFile file;
    private final XmlCursor xml;
    private final RawTrace into;
    private final Timestamps stamps;
    private boolean plainSeconds;

    GpxFormat(TraceFile file, XmlCursor xml, RawTrace into) {
        this.file = file;
        this.xml = xml;
        this.into = into;
        stamps = new Timestamps(file, "");
    }

    void read() {
        into.markIf(!file.options().is(GEO, false), Trait.GEOGRAPHIC);
        into.mark(Trait.ABOVE_SEA);
        xml.expectRoot(ROOT);
        while (xml.nextChildOf(1)) {
            if (xml.name().equals("trk")) {
                track(into.user(Integer.toString(into.users().size()), xml.place()));
            }
        }
    }

    private void track(Samples user) {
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

    private void point(Samples user) {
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
            file.count("track points without a time were passed over", place);
            return;
        }
        double heightM = height.isEmpty() ? Double.NaN : Numbers.parse(height, "metres in <ele>", place);
        Vector3D position = new Vector3D(longitudeDeg, latitudeDeg, heightM > LOWEST_M ? heightM : Double.NaN);
        into.add(user, seconds(time, place), position, place);
    }

    /** The first time says whether all are dates or seconds. */
    private double seconds(String time, Place place) {
        double seconds = into.is(Trait.DATED) ? Double.NaN : Timestamps.duration(time);
        if (plainSeconds && Double.isNaN(seconds)) {
            throw place.expected("seconds, as in the first <time>", time);
        }
        plainSeconds = !Double.isNaN(seconds);
        into.markIf(!plainSeconds, Trait.DATED);
        return plainSeconds ? seconds : stamps.seconds(time, true, place);
    }
}
