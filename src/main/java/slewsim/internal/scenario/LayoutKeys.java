package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;

/** The keys under {@code stations} that put the same mast on each site of a regular layout, or of a table. */
final class LayoutKeys {
    /** The values of {@code layout}. */
    private enum Kind {
        LINE,
        HEXAGONAL
    }

    private static final Range DEGREES = Range.of(-360, 360);

    private LayoutKeys() {}

    /** Site by site. A layout's sites are called s0, s1 and so on, and a site's sectors s0a, s0b and so on. */
    static List<ScenarioStation.Position> read(Section keys, PoseKeys poses, TableCache tables, Consumer<String> warn) {
        int sectors = (int) keys.integer("sectors", 1, 1, 12);
        double heightM = keys.number("height_m", 10, Range.COORDINATE);
        double downtiltDeg = keys.number("downtilt_deg", 10, Range.of(-90, 90));
        double azimuthDeg = keys.number("azimuth_deg", 0, DEGREES);
        double rotationDeg = keys.has("file") ? 0 : keys.number("rotation_deg", 0, DEGREES);
        Map<String, Vector3D> mastsM = keys.has("file")
                ? SiteKeys.read(keys, poses, tables, StationList.MAX_STATIONS / sectors, warn)
                : regular(keys, poses, sectors, heightM, rotationDeg);
        List<ScenarioStation.Position> positions = new ArrayList<>();
        mastsM.forEach((site, atM) -> {
            Vector3D mastM = Double.isNaN(atM.getZ()) ? new Vector3D(atM.getX(), atM.getY(), heightM) : atM;
            for (int sector = 0; sector < sectors; sector++) {
                positions.add(new ScenarioStation.Position(
                        site + (sectors == 1 ? "" : Character.toString('a' + sector)),
                        site,
                        StationList.BAND,
                        Pose.facing(mastM, rotationDeg + azimuthDeg + 360.0 * sector / sectors, -downtiltDeg)));
            }
        });
        return positions;
    }

    private static Map<String, Vector3D> regular(
            Section keys, PoseKeys poses, int sectors, double heightM, double rotationDeg) {
        Kind kind = keys.required("layout").choice(Kind.class);
        int sites = (int) keys.integer("sites", kind == Kind.LINE ? 3 : 7, 1, StationList.MAX_STATIONS);
        double distanceM = keys.number("distance_m", 200, Range.of(1e-3, 1e6));
        if (sites * sectors > StationList.MAX_STATIONS) {
            throw keys.error("sites", StationList.tooMany(sites * sectors));
        }
        Vector3D originM = poses.onMap(keys, "origin_m").orElseGet(() -> {
            double[] xy = keys.numbers("origin_m", new double[2], Range.COORDINATE);
            return new Vector3D(xy[0], xy[1], 0);
        });
        // An array that faces up has its x and y along the ground, turned by its azimuth.
        Pose ground = Pose.facing(originM.add(heightM, Vector3D.PLUS_K), rotationDeg, 90);
        List<Vector3D> steps = kind == Kind.HEXAGONAL
                ? hexagonal(sites)
                : IntStream.range(0, sites).mapToObj(i -> new Vector3D(i, 0, 0)).toList();
        Map<String, Vector3D> mastsM = new LinkedHashMap<>();
        steps.forEach(step -> mastsM.put("s" + mastsM.size(), ground.toWorld(step.scalarMultiply(distanceM))));
        return mastsM;
    }

    /** The sites nearest to the middle one, by distance and then counter-clockwise from the east. */
    private static List<Vector3D> hexagonal(int sites) {
        int reach = (int) Math.ceil(Math.sqrt(sites));
        List<Vector3D> grid = new ArrayList<>();
        for (int east = -reach; east <= reach; east++) {
            for (int slant = -reach; slant <= reach; slant++) {
                grid.add(new Vector3D(east + slant / 2.0, slant * Math.sqrt(3) / 2, 0));
            }
        }
        // On this grid a squared distance is a whole number.
        grid.sort(Comparator.<Vector3D>comparingDouble(at -> Math.rint(at.getNormSq()))
                .thenComparingDouble(at -> MathUtils.normalizeAngle(at.getAlpha(), Math.PI)));
        return grid.subList(0, sites);
    }
}
