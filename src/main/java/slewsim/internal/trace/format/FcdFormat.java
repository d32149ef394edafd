package slewsim.internal.trace.format;

import static slewsim.internal.trace.option.TraceOption.GEO;

import java.util.List;
import java.util.regex.Pattern;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.Timestamps;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.io.XmlCursor;
import slewsim.internal.trace.option.Origin;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;

/** SUMO's floating car data. A vehicle, person or container is present only in the time steps that list it. */
final class FcdFormat {
    static final String ROOT = "fcd-export";

    /** In the order in which they get to keep an id that they share. */
    private static final List<String> KINDS = List.of("vehicle", "person", "container");

    /** No road network is this many degrees wide, and none this few metres. */
    private static final double WIDEST_DEG = 5;

    /** What SUMO writes for a position that it does not know. */
    private static final Pattern NOWHERE = Pattern.compile("-1073741824(\\.0*)?|-?inf|-?nan");

    private final TraceFile file;
    private final XmlCursor xml;
    private final RawTrace into;
    private double timeS = Double.NEGATIVE_INFINITY;

    /** The time of the step before this one. */
    private double previousS = Double.NEGATIVE_INFINITY;

    private double shortestStepS = Double.POSITIVE_INFINITY;

    FcdFormat(TraceFile file, XmlCursor xml, RawTrace into) {
        this.file = file;
        this.xml = xml;
        this.into = into;
    }

    void read() {
        into.markIf(file.options().is(GEO, true), Trait.GEOGRAPHIC);
        into.mark(Trait.ABOVE_SEA);
        xml.expectRoot(ROOT);
        while (xml.nextChildOf(1)) {
            if (xml.name().equals("timestep")) {
                startStep();
                members(2, null);
            } else {
                passOver();
            }
        }
        if (ranWith("skip-empty")) {
            into.users().values().forEach(user -> user.leaveInGapsOver(1.5 * shortestStepS));
        }
        into.dropKindsFromIds(KINDS);
        if (!file.options().has(GEO) && ranWith("geo") && !into.users().isEmpty()) {
            into.markIf(looksLikeDegrees(), Trait.GEOGRAPHIC);
            if (!into.is(Trait.GEOGRAPHIC)) {
                file.warn("written with fcd-output.geo, but x and y are not degrees, so they were read as metres");
            }
        }
    }

    private void startStep() {
        String written = xml.attribute("time");
        double nextS = Timestamps.duration(written);
        if (Double.isNaN(nextS)) {
            throw xml.place().expected("seconds or HH:MM:SS for time", written);
        }
        if (nextS <= timeS) {
            throw xml.place()
                    .error("time goes from " + Decimal.exact(timeS) + " s to " + Decimal.exact(nextS)
                            + " s; it must rise");
        }
        shortestStepS = Math.min(shortestStepS, nextS - timeS);
        previousS = timeS;
        timeS = nextS;
    }

    /** Reads the children of a step, or of a vehicle, whose riders may leave out their position. */
    private void members(int depth, @Nullable Vector3D carrier) {
        while (xml.nextChildOf(depth)) {
            if (!KINDS.contains(xml.name())) {
                passOver();
                continue;
            }
            if (NOWHERE.matcher(xml.optional("x")).matches()) {
                file.count("users whom SUMO gave no position are absent in that step", xml.place());
                continue;
            }
            Vector3D position = carrier != null && !xml.has("x")
                    ? carrier
                    : new Vector3D(xml.number("x"), xml.number("y"), xml.has("z") ? xml.number("z") : Double.NaN);
            Place place = xml.place();
            String id = xml.attribute("id");
            Samples user = into.user(id.isEmpty() ? id : xml.name() + ":" + id, place);
            if (user.size() > 0 && user.endS() < previousS) {
                user.leaveAfter(user.size() - 1);
            }
            into.add(user, timeS, position, place);
            members(depth + 1, position);
        }
    }

    private void passOver() {
        file.count("elements other than timestep, vehicle, person and container were passed over", xml.place());
    }

    /** SUMO repeats its options in a comment at the top. */
    private boolean ranWith(String option) {
        return Pattern.compile("<fcd-output\\." + option + "\\s++value=[\"'](?i:true|yes|on|1|t|x)[\"']")
                .matcher(file.head())
                .find();
    }

    /** SUMO accepts the option for a network without a projection too, and then writes metres. */
    private boolean looksLikeDegrees() {
        Vector3D first = into.users().values().iterator().next().position(0);
        return into.positions()
                .allMatch(at -> Origin.isOnEarth(at.getX(), at.getY())
                        && FastMath.hypot(at.getX() - first.getX(), at.getY() - first.getY()) < WIDEST_DEG);
    }
}
