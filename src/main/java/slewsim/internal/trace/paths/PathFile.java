package slewsim.internal.trace.paths;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.limit.Heap;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.trace.io.FileMemory;
import slewsim.radio.PropagationPath;

/** What a ray tracer found, whatever its file's format: for each link and time, the user's position and the paths. */
public final class PathFile {
    static final Range LENGTH_M = Range.of(1e-6, 1e9);

    /** No path gains power. */
    static final Range GAIN_DB = Range.of(-3000, 0);

    static final int MAX_STEPS = 10_000_000;
    static final int MAX_PATHS = 200_000_000;
    static final int MAX_PATHS_OF_LINK = 100_000;
    private static final double PATH_BYTES = 100;

    /** A link at one step. A name that the file does not give is empty. */
    public record Key(double timeS, String station, String user) {}

    /** Where a user was, and its paths, which may be none. */
    public record Link(Key key, Vector3D userM, List<PropagationPath> paths, Place place) {}

    private final List<Link> links = new ArrayList<>();
    private final Map<String, Vector3D> stationsM = new HashMap<>();
    private OptionalDouble endS = OptionalDouble.empty();
    private final FileMemory memory;
    private long paths;

    /** {@code progress} tells what share of the paths has been added, and so how much memory all will take. */
    PathFile(Place source, DoubleSupplier progress) {
        memory = new FileMemory(source, progress, Heap.available(), PATH_BYTES);
    }

    /** In the order of the file. */
    public List<Link> links() {
        return links;
    }

    /** Where the file puts a station, if it tells. */
    public Optional<Vector3D> stationM(String station) {
        return Optional.ofNullable(stationsM.get(station));
    }

    /** When the last step ends, if the file tells. */
    public OptionalDouble endS() {
        return endS;
    }

    void endAt(double timeS) {
        endS = OptionalDouble.of(timeS);
    }

    void placeStation(String station, Vector3D positionM) {
        stationsM.putIfAbsent(station, positionM);
    }

    Link addLink(Key key, Vector3D userM, Place place) {
        if (links.size() >= MAX_STEPS) {
            throw place.error("more than the limit of " + MAX_STEPS + " steps of all links together");
        }
        Link link = new Link(key, userM, new ArrayList<>(), place);
        links.add(link);
        return link;
    }

    void addPath(Link link, PropagationPath path, Place place) {
        if (link.paths.size() >= MAX_PATHS_OF_LINK || paths >= MAX_PATHS) {
            throw place.error(
                    "more than the limit of " + MAX_PATHS_OF_LINK + " paths for a link, or " + MAX_PATHS + " in all");
        }
        link.paths.add(path);
        memory.check(++paths, links.size());
    }

    /** A path from a file that knows of no scatterers, so that its source is as far away as it is long. */
    static PropagationPath path(double gainDb, double phaseRad, double lengthM, Vector3D direction, int bounces) {
        return new PropagationPath(Decibels.toLinear(gainDb), phaseRad, lengthM, direction, lengthM, bounces);
    }

    /** The value of what a file calls {@code name}, if it lies in its range. */
    static double checked(String name, double value, Range range, Place place) {
        if (!range.contains(value)) {
            throw place.error(name + ": expected " + range + ", found " + Decimal.exact(value));
        }
        return value;
    }

    /** Other programs count the angle that they call elevation or theta from the zenith. */
    static Vector3D fromZenith(double azimuthDeg, double zenithDeg, Place place) {
        return Directions.of(
                FastMath.toRadians(checked("the azimuth", azimuthDeg, Range.of(-360, 360), place)),
                FastMath.toRadians(checked("the angle from the zenith", zenithDeg, Range.of(0, 180), place)));
    }
}
