package slewsim.internal.scenario.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Value;
import slewsim.internal.mobility.Group;
import slewsim.internal.mobility.Interval;
import slewsim.internal.mobility.Model;
import slewsim.internal.mobility.Mover;
import slewsim.internal.mobility.Obstacles;
import slewsim.internal.mobility.Region;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Seeds;
import slewsim.internal.sim.station.UserLimit;

/** Reads a group: {@code count}, {@code region} and {@code mobility}. */
public final class GroupKeys {

    private static final Range RADIUS_M = Range.of(0, 1e7);
    private static final Range HEIGHT_M = Range.of(-1e7, 1e7);
    private static final Range AZIMUTH_DEG = Range.of(-360, 720);

    private record Members(Group group, List<String> ids, Place place, Optional<BuildingMap> map) implements Motion {
        @Override
        public List<Mover> movers(Seeds seeds) {
            Obstacles obstacles =
                    map.map(among -> among.obstacles(group, place)).orElse(null);
            return ids.stream()
                    .map(id -> new Mover(
                            id, obstacles == null ? group.route(id, seeds) : obstacles.route(group, id, seeds)))
                    .toList();
        }

        @Override
        public Motion outside(BuildingMap among) {
            return among.isEmpty() ? this : new Members(group, ids, place, Optional.of(among));
        }
    }

    private GroupKeys() {}

    static Motion read(Section entry, String name, Vector3D stationM) {
        Function<Region, Model> mobility = region -> ModelKeys.read(entry.section("mobility", "model"), region);
        return read(entry, name, stationM, UserLimit.MAX_USERS, mobility);
    }

    /** Up to {@code most} points that are drawn as users are, and take no {@code mobility}. */
    public static Motion standing(Section entry, String name, Vector3D stationM, int most) {
        return read(entry, name, stationM, most, region -> Model.stationary());
    }

    private static Motion read(
            Section entry, String name, Vector3D stationM, int most, Function<Region, Model> mobility) {
        int count = (int) entry.integer("count", 4, 0, most);
        Section regionKeys = entry.section("region");
        Region region = region(regionKeys);
        double[] centreM = regionKeys
                .optional("centre_m")
                .map(xy -> xy.numbers(2, Range.COORDINATE))
                .orElseGet(stationM::toArray);
        return new Members(
                new Group(name, region, new Vector3D(centreM[0], centreM[1], 0), mobility.apply(region)),
                IntStream.range(0, count).mapToObj(i -> name + i).toList(),
                regionKeys.place(),
                Optional.empty());
    }

    /** Reads {@code [least, most]}, or one number for both. */
    static Interval interval(Value value, Range range) {
        if (value.node() instanceof Node.Scalar) {
            return Interval.of(value.number(range));
        }
        double[] ends = value.numbers(2, range);
        if (ends[0] > ends[1]) {
            throw value.error("expected [least, most], but " + Decimal.exact(ends[0]) + " is more than "
                    + Decimal.exact(ends[1]));
        }
        return new Interval(ends[0], ends[1]);
    }

    private static Region region(Section keys) {
        Interval radiusM = interval(keys.value("radius_m", Node.of(new double[] {20, 50})), RADIUS_M);
        Interval heightM = interval(keys.value("height_m", Node.of(new double[] {10, 30})), HEIGHT_M);
        Interval azimuthDeg = interval(keys.value("azimuth_deg", Node.of(new double[] {-180, 180})), AZIMUTH_DEG);
        if (azimuthDeg.width() > 360) {
            throw keys.error("azimuth_deg", "spans more than 360 degrees");
        }
        Interval azimuthRad =
                new Interval(FastMath.toRadians(azimuthDeg.least()), FastMath.toRadians(azimuthDeg.most()));
        return new Region(radiusM, azimuthRad, heightM);
    }
}
