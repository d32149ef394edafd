package slewsim.internal.report.antenna;

import static slewsim.internal.geometry.buildings.Building.foot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import slewsim.internal.geometry.buildings.Building;
import slewsim.internal.geometry.buildings.Buildings;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Light;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.report.figure.CoverageFigure;
import slewsim.internal.report.figure.Figure;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.sim.LinkSurvey;
import slewsim.internal.sim.Simulation;
import slewsim.radio.PropagationPath;

/** The figure of a scenario's coverage: the least path loss to any station, at the users' usual height. */
public final class CoverageMap {
    private static final int CELLS_ACROSS = 300;

    /** Users and buildings widen the map up to this far from the stations. */
    private static final double FARTHEST_M = 400;

    private static final double NEAREST_M = 30;

    /** More rays than this would hide the map. */
    private static final int MOST_RAYS = 40;

    private CoverageMap() {}

    /** With the users of {@code links}, which are at one time, and the strongest ray of each. */
    public static Figure of(
            Scenario scenario, Simulation simulation, List<LinkSurvey.Row> links, DoubleConsumer progress) {
        Buildings buildings = scenario.map().buildings();
        Map<String, Coordinate> stations = new LinkedHashMap<>();
        for (ScenarioStation station : scenario.stations()) {
            stations.put(station.id(), foot(station.position().pose().centreM()));
        }
        Envelope area = area(stations.values(), buildings, links);
        double[] heightsM =
                links.stream().mapToDouble(link -> link.userM().getZ()).sorted().toArray();
        double heightM = Math.max(Buildings.LOWEST_USER_M, heightsM.length == 0 ? 0 : heightsM[heightsM.length / 2]);
        // A file of users tells nothing of the places between them.
        boolean modelled = simulation.users().isEmpty()
                || simulation.users().stream()
                        .anyMatch(user -> user.spec().terminal().recording() == null);
        ToDoubleFunction<Vector3D> gain =
                LinkSurvey.bestGain(simulation, scenario.population().device());
        int rows = (int) Math.ceil(CELLS_ACROSS * area.getHeight() / area.maxExtent());
        int columns = (int) Math.ceil(CELLS_ACROSS * area.getWidth() / area.maxExtent());
        double[][] lossesDb = new double[rows][columns];
        for (int row = 0; row < rows; row++) {
            Cancellation.check();
            progress.accept((double) row / rows);
            double y = area.getMinY() + (row + 0.5) / rows * area.getHeight();
            Arrays.setAll(lossesDb[row], column -> {
                Vector3D atM = new Vector3D(area.getMinX() + (column + 0.5) / columns * area.getWidth(), y, heightM);
                return modelled && buildings.around(atM).isEmpty() ? -Decibels.of(gain.applyAsDouble(atM)) : Double.NaN;
            });
        }
        String ghz =
                Decimal.rounded(Light.SPEED_M_S / scenario.hardware().radio().wavelengthM() / 1e9, 3);
        String caption = ghz + " GHz, " + Decimal.rounded(heightM, 3) + " m above the ground, without antenna gains";
        List<Polygon> footprints = buildings.near(area).stream()
                .filter(building -> building.heightM() > heightM)
                .map(Building::footprint)
                .toList();
        Map<String, LinkSurvey.Row> best = new LinkedHashMap<>();
        links.forEach(
                link -> best.merge(link.user(), link, (one, other) -> other.pathGain() > one.pathGain() ? other : one));
        List<Coordinate> users = new ArrayList<>();
        List<LineString> rays = new ArrayList<>();
        for (LinkSurvey.Row link : best.values()) {
            users.add(foot(link.userM()));
            PathSet paths = link.state().paths();
            if (best.size() <= MOST_RAYS && paths != null && !paths.bendsM().isEmpty()) {
                List<Coordinate> points =
                        new ArrayList<>(List.of(Objects.requireNonNull(stations.get(link.station()))));
                PropagationPath strongest =
                        Collections.max(paths.found(), Comparator.comparingDouble(PropagationPath::gain));
                paths.bendsM().get(paths.found().indexOf(strongest)).forEach(bendM -> points.add(foot(bendM)));
                points.add(foot(link.userM()));
                rays.add(Building.GEOMETRY.createLineString(points.toArray(Coordinate[]::new)));
            }
        }
        return new CoverageFigure(caption, area, List.of(lossesDb), footprints, stations.values(), users, rays);
    }

    private static Envelope area(Collection<Coordinate> stations, Buildings buildings, List<LinkSurvey.Row> links) {
        Envelope area = new Envelope();
        stations.forEach(area::expandToInclude);
        Envelope limit = area.copy();
        limit.expandBy(FARTHEST_M);
        area.expandBy(NEAREST_M);
        for (Building building : buildings.near(limit)) {
            area.expandToInclude(building.footprint().getEnvelopeInternal().intersection(limit));
        }
        links.stream()
                .map(link -> foot(link.userM()))
                .filter(user -> buildings.all().isEmpty() || limit.covers(user))
                .forEach(area::expandToInclude);
        // Neither a strip nor taller than it is wide.
        area.expandBy(
                Math.max(0, area.getHeight() - area.getWidth()) / 2,
                Math.max(0, area.getWidth() / 2 - area.getHeight()) / 2);
        area.expandBy(area.maxExtent() / 50);
        return area;
    }
}
