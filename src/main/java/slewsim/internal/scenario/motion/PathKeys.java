package slewsim.internal.scenario.motion;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.numeric.Light;
import slewsim.internal.radio.propagation.RadioMap;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.paths.InSiteFormat;
import slewsim.internal.trace.paths.PathFile;
import slewsim.internal.trace.paths.PathTable;
import slewsim.internal.trace.paths.QdFolder;

/** The keys that name a ray tracer's files. Each is read once, however many scenarios have it. Any thread may use it. */
public final class PathKeys {
    /** A file and a scenario agree on a station's position to within this. A user's height may have been raised. */
    private static final double SAME_PLACE_M = 2;

    /** Beyond the diagonal of a square grid's half cell, which is 0.707 of its spacing. */
    private static final double REACH_IN_SPACINGS = 0.75;

    /** A station, as files of paths see it. Sectors of one site share their paths. */
    public record Mast(String id, String site, Vector3D positionM) {}

    /** A site's radio map. */
    public record SiteMap(RadioMap map, double reachM, Path file, List<String> warnings) {}

    private record Replaying(Path file, List<Integer> nodes, double frequencyHz, List<Mast> masts, String prefix) {}

    private record Mapping(Path file, double frequencyHz, double transmitDbm) {}

    private record Grid(RadioMap map, double spacingM) {}

    private final Map<Replaying, Motion> replays = new HashMap<>();
    private final Map<Mapping, PathFile> mapFiles = new HashMap<>();
    private final Map<Map.Entry<Mapping, String>, Grid> grids = new HashMap<>();

    /** The users of an entry that has {@code paths}. */
    public synchronized Motion users(Section entry, List<Mast> masts, double frequencyHz) {
        MotionKeys.refuseMixedKinds(entry);
        String prefix = entry.optional("id").map(MotionKeys::id).orElse("");
        Section keys = entry.section("paths", "file");
        Path file = keys.fileOrFolder("file");
        Set<String> seen = new HashSet<>();
        List<Mast> sites = masts.stream().filter(mast -> seen.add(mast.site)).toList();
        List<Integer> nodes = Files.isDirectory(file) ? stationNodes(keys, sites.size()) : List.of();
        keys.finish();
        return replays.computeIfAbsent(new Replaying(file, nodes, frequencyHz, masts, prefix), how -> {
            PathFile paths = nodes.isEmpty()
                    ? PathTable.read(TraceFile.of(file), true)
                    : QdFolder.read(file, nodes, frequencyHz);
            Map<String, String> names = new HashMap<>();
            List<String> warnings = new ArrayList<>();
            for (int s = 0; s < sites.size(); s++) {
                Mast mast = sites.get(s);
                String name = nodes.isEmpty()
                        ? nameOf(mast, paths, sites.size() == 1, keys)
                        : nodes.get(s).toString();
                names.put(mast.site, name);
                misplaced(file, paths, name, mast).ifPresent(warnings::add);
            }
            unread(paths, names.values()).ifPresent(warnings::add);
            return new ReplayedUsers(file, paths, prefix).motion(names, Light.SPEED_M_S / frequencyHz, warnings);
        });
    }

    /**
     * The map that {@code keys} name for a station.
     *
     * @param own whether the file is for this site alone
     */
    public synchronized SiteMap map(Section keys, Mast mast, boolean own, double frequencyHz) {
        Path file = keys.file("file");
        Optional<Value> transmit = keys.optional("transmit_dbm");
        Optional<Double> reachM = keys.optional("reach_m").map(value -> value.number(Range.of(0, 1e7)));
        double transmitDbm =
                transmit.map(value -> value.number(Range.of(-100, 100))).orElse(0.0);
        Mapping how = new Mapping(file, frequencyHz, transmitDbm);
        PathFile paths = mapFiles.computeIfAbsent(how, first -> {
            TraceFile source = TraceFile.of(file);
            if (InSiteFormat.matches(source)) {
                return InSiteFormat.read(source, frequencyHz, transmitDbm);
            }
            if (transmit.isPresent()) {
                throw transmit.get().error("this is for Wireless InSite's powers; a table holds gains");
            }
            return PathTable.read(source, false);
        });
        if (paths.links().isEmpty()) {
            throw Place.of(file).error("no receiver has a path");
        }
        String name = nameOf(mast, paths, own, keys);
        Grid grid = grids.computeIfAbsent(Map.entry(how, name), first -> grid(paths, name));
        if (reachM.isEmpty() && Double.isInfinite(grid.spacingM)) {
            throw keys.error("file", "its receivers form no grid, so reach_m must say how far their paths hold");
        }
        Optional<String> unread = own ? unread(paths, List.of(name)) : Optional.empty();
        List<String> warnings = Stream.concat(misplaced(file, paths, name, mast).stream(), unread.stream())
                .toList();
        return new SiteMap(grid.map, reachM.orElse(REACH_IN_SPACINGS * grid.spacingM), file, warnings);
    }

    /** A position that the table has at several times, or for several users, counts once. */
    private static Grid grid(PathFile paths, String station) {
        Set<Vector3D> taken = new HashSet<>();
        RadioMap map = new RadioMap(paths.links().stream()
                .filter(link -> link.key().station().equals(station) && taken.add(link.userM()))
                .map(link -> new RadioMap.Receiver(link.userM(), link.paths()))
                .toList());
        return new Grid(map, map.spacingM());
    }

    private static List<Integer> stationNodes(Section keys, int sites) {
        Value given = keys.value("station_node", Node.of(0));
        List<Integer> nodes = given.oneOrMany().stream()
                .map(node -> (int) node.integer(0, 1_000_000))
                .toList();
        if (nodes.size() != sites || Set.copyOf(nodes).size() != sites) {
            throw keys.error(
                    "station_node",
                    "expected a different node for each of the scenario's " + sites + " sites, in their order");
        }
        return nodes;
    }

    /** What a file calls a station. A file for one site may call it anything. */
    private static String nameOf(Mast mast, PathFile paths, boolean alone, Section keys) {
        List<String> names = paths.links().stream()
                .map(link -> link.key().station())
                .distinct()
                .toList();
        if (names.contains(mast.id) || names.contains(mast.site)) {
            return names.contains(mast.id) ? mast.id : mast.site;
        }
        if (alone && names.size() == 1) {
            return names.get(0);
        }
        String advice = names.equals(List.of(""))
                ? "in a network, a table needs the column station, or each station a map of its own under paths"
                : Spelling.advice(mast.id, names);
        throw keys.error("file", "it has no paths for the station " + Spelling.quote(mast.id) + "; " + advice);
    }

    private static Optional<String> unread(PathFile paths, Collection<String> stations) {
        return paths.links().stream()
                .filter(link -> !stations.contains(link.key().station()))
                .findFirst()
                .map(link -> link.place().bare() + ": the scenario has no station "
                        + Spelling.quote(link.key().station()) + ", so its paths are left out");
    }

    private static Optional<String> misplaced(Path file, PathFile paths, String name, Mast mast) {
        return paths.stationM(name)
                .filter(thereM -> thereM.distance(mast.positionM) > SAME_PLACE_M)
                .map(thereM -> Place.of(file).bare() + ": its paths lead to a station at "
                        + Placement.text(thereM, 2)
                        + ", but " + Spelling.quote(mast.id) + " stands "
                        + Decimal.rounded(thereM.distance(mast.positionM), 3)
                        + " m from there; check its position_m, and the file's angles");
    }
}
