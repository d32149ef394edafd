package slewsim.internal.trace.paths;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Place;
import slewsim.internal.numeric.Light;
import slewsim.internal.trace.io.Line;
import slewsim.internal.trace.io.TraceFile;
import slewsim.radio.PropagationPath;

/**
 * Wireless InSite's {@code .paths.p2m}: the count of receivers, and for each its count of paths, a summary, and the
 * paths. A path is a line of numbers, its interactions, and its points from the transmitter to the receiver.
 */
public final class InSiteFormat {
    private static final PathFile.Key KEY = new PathFile.Key(0, "", "");

    private final PathFile file;
    private final NumberLines lines;
    private final double frequencyHz;
    private final double transmitDbm;

    private InSiteFormat(TraceFile source, NumberLines lines, double frequencyHz, double transmitDbm) {
        file = new PathFile(source.place(), source::share);
        this.lines = lines;
        this.frequencyHz = frequencyHz;
        this.transmitDbm = transmitDbm;
    }

    /** Whether a file's data start with a lone number, as no table's do. */
    public static boolean matches(TraceFile source) {
        List<List<String>> top = Line.sample(source);
        return !top.isEmpty() && String.join(" ", top.get(0)).matches("\\d+");
    }

    /** The receivers that have paths. The file gives no position for the others. */
    public static PathFile read(TraceFile source, double frequencyHz, double transmitDbm) {
        return NumberLines.readAll(
                        source, lines -> new InSiteFormat(source, lines, frequencyHz, transmitDbm).receivers())
                .get(0);
    }

    private PathFile receivers() {
        int receivers = lines.count(lines.next("the number of receivers", 1)[0]);
        for (int receiver = 0; receiver < receivers; receiver++) {
            int paths = lines.count(lines.next("a receiver's number and its number of paths", 2)[1]);
            if (paths > 0) {
                lines.next("a receiver's power, mean time of arrival and delay spread", 3);
            }
            PathFile.Link link = null;
            for (int i = 0; i < paths; i++) {
                PropagationPath path = path(lines.next("a path's numbers", 8, 9), lines.place());
                Vector3D userM = receiverM(path.bounces());
                link = link == null ? file.addLink(KEY, userM, lines.place()) : link;
                file.addPath(link, path, lines.place());
            }
        }
        lines.end("more follows the last of the " + receivers + " receivers that the file announces");
        return file;
    }

    /** The phase, which old files lack, includes the length's. */
    private PropagationPath path(double[] numbers, Place place) {
        int last = numbers.length - 1;
        double delayS = numbers[last - 4];
        double lengthM = PathFile.checked("the path's length", delayS * Light.SPEED_M_S, PathFile.LENGTH_M, place);
        double turns = numbers.length == 9 ? numbers[3] / 360 + delayS * frequencyHz : 0;
        double gainDb =
                PathFile.checked("the power less transmit_dbm", numbers[2] - transmitDbm, PathFile.GAIN_DB, place);
        Vector3D direction = PathFile.fromZenith(numbers[last], numbers[last - 1], place);
        return PathFile.path(
                gainDb, 2 * Math.PI * (turns - Math.rint(turns)), lengthM, direction, lines.count(numbers[1]));
    }

    private Vector3D receiverM(int interactions) {
        String expected = "a path's interactions, as in Tx-R-Rx";
        Line described = lines.nextLine(expected);
        if (!described.text().regionMatches(true, 0, "Tx", 0, 2)) {
            throw described.expected(expected);
        }
        Vector3D pointM = new Vector3D(lines.next("the transmitter's x, y and z", 3));
        file.placeStation("", pointM);
        for (int i = 0; i <= interactions; i++) {
            pointM = new Vector3D(lines.next("the x, y and z of a path's point", 3));
        }
        return pointM;
    }
}
