package slewsim.internal.scenario;

import static slewsim.internal.trace.option.TraceOption.ORIGIN;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.scenario.motion.MapAxes;
import slewsim.internal.trace.option.Origin;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.table.PlaceTable;

/** The keys of {@code stations} that take the sites from a table. */
final class SiteKeys {
    private SiteKeys() {}

    /** The masts by their sites' ids. A z is NaN where the table has no height. */
    static Map<String, Vector3D> read(
            Section keys, PoseKeys poses, TableCache tables, int mostSites, Consumer<String> warn) {
        Path file = keys.file("file");
        TraceOptions options = TraceOptions.read(keys, TraceOptions.Content.SITES);
        Optional<Long> nearest = keys.optional("nearest").map(count -> count.integer(1, mostSites));
        Optional<double[]> centre = keys.optional("centre").map(pair -> pair.numbers(2, Range.COORDINATE));
        double[] offset = keys.numbers("offset_m", new double[2], Range.COORDINATE);
        Vector3D offsetM = new Vector3D(offset[0], offset[1], 0);
        if (nearest.isEmpty()) {
            keys.refuse("centre", "it goes with nearest");
        }
        PlaceTable.Sites table = tables.sites(new TableCache.Source(file, options));
        table.warnings().forEach(warn);
        Map<String, Vector3D> sites = new LinkedHashMap<>(table.byId());
        if (nearest.isEmpty() && sites.size() > mostSites) {
            throw keys.error(
                    "file",
                    "it has " + sites.size() + " sites, and the limit is " + mostSites
                            + "; choose some, as in nearest: 20, or keep: {radio: LTE}");
        }
        if (!table.geographic()) {
            keys.refuse("origin", "the table has no latitudes");

            double[] xy = centre.orElse(new double[2]);
            nearest.ifPresent(count ->
                    keepNearest(sites, count, at -> FastMath.hypot(at.getX() - xy[0], at.getY() - xy[1])));
            sites.replaceAll((id, at) -> at.add(offsetM));
            return sites;
        }
        Vector3D first = sites.values().iterator().next();
        Optional<Origin> middle = centre.map(degrees -> new Origin(degrees[0], degrees[1], 0));
        MapAxes axes =
                poses.axes(options.get(ORIGIN).or(() -> middle).orElse(new Origin(first.getY(), first.getX(), 0)));
        if (!options.get(ORIGIN).orElse(axes.origin()).equals(axes.origin())) {
            throw keys.error(
                    "origin",
                    "the traces or the buildings have the origin " + axes.origin() + ", and the stations share it");
        }
        MapAxes around = new MapAxes(middle.orElse(axes.origin()), Vector3D.ZERO);
        nearest.ifPresent(count -> keepNearest(sites, count, at -> around.distanceM(at.getY(), at.getX())));
        sites.replaceAll((id, at) -> {
            Vector3D footM = axes.ground(at.getY(), at.getX()).add(offsetM);
            axes.tooFar(at.getY(), at.getX()).ifPresent(fault -> {
                throw keys.error(
                        "file", "the site " + Spelling.quote(id) + " " + fault + ", or choose sites with nearest");
            });
            return new Vector3D(footM.getX(), footM.getY(), at.getZ());
        });
        return sites;
    }

    private static void keepNearest(Map<String, Vector3D> sites, long count, ToDoubleFunction<Vector3D> distanceM) {
        Set<String> kept = sites.entrySet().stream()
                .map(site -> Map.entry(site.getKey(), distanceM.applyAsDouble(site.getValue())))
                .sorted(Comparator.comparingDouble(Map.Entry::getValue))
                .limit(count)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        sites.keySet().retainAll(kept);
    }
}
