package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Light;
import slewsim.internal.radio.propagation.Indoor;
import slewsim.internal.scenario.Population.UserEntry;
import slewsim.internal.scenario.motion.BuildingMap;
import slewsim.internal.scenario.motion.Motion;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.scenario.motion.PathKeys;
import slewsim.internal.sim.station.UserLimit;
import slewsim.internal.trace.table.TaskTable;
import slewsim.internal.workload.Workload;
import slewsim.model.Device;

/** The key {@code users}, with the {@code device} and {@code workload} that they share. For motion, see {@link MotionKeys}. */
final class UserKeys {
    /** An entry whose workload is still to be built: a table of tasks can be checked only once all ids are known. */
    private record Draft(Motion motion, WorkloadKeys workload, Function<Workload, UserEntry> entry) {}

    private UserKeys() {}

    static Population read(
            Section root,
            MotionKeys motionKeys,
            TableCache tables,
            List<ScenarioStation> stations,
            DeviceKeys devices,
            BuildingMap map) {
        IntSummaryStatistics antennas = stations.stream()
                .mapToInt(station -> station.hardware().array().size())
                .summaryStatistics();
        Inherited sharedDevice = new Inherited(root.section("device"), true);
        Device device = devices.read(sharedDevice, Device.DEFAULT);
        double batteryJ = DeviceKeys.batteryJ(sharedDevice, Double.POSITIVE_INFINITY);
        WorkloadKeys workload =
                WorkloadKeys.DEFAULT.overriddenBy(new Inherited(root.section("workload", "model"), true));
        List<PathKeys.Mast> masts =
                stations.stream().map(station -> station.position().mast()).toList();
        double frequencyHz =
                Light.SPEED_M_S / stations.get(0).hardware().radio().wavelengthM();
        List<Draft> drafts = new ArrayList<>();
        Map<String, Integer> owners = new HashMap<>();
        int declared = 0;
        List<Section> entries = root.sections("users", List.of(Node.Mapping.empty(Place.DEFAULT)));
        for (Section entry : entries) {
            Optional<String> pinned = entry.optional("station").map(id -> stationId(id, stations));
            Vector3D[] stationsM = stations.stream()
                    .filter(station -> pinned.map(station.id()::equals).orElse(true))
                    .map(station -> station.position().pose().centreM())
                    .distinct()
                    .toArray(Vector3D[]::new);
            Motion motion = entry.has("paths")
                    ? motionKeys.paths().users(entry, masts, frequencyHz)
                    : motionKeys.read(entry, drafts.size(), stationsM).outside(map);
            // A trace's users come and go, so the run counts those.
            declared += motion.spanS().isPresent() ? 0 : motion.ids().size();
            Optional<String> crowded = UserLimit.fault(-Math.floorDiv(-declared, stations.size()), antennas.getMin());
            if (crowded.isPresent()) {
                throw entry.error("count", crowded.get());
            }
            // An entry's own ids differ, and the last one's, which may be millions, need not be kept.
            boolean last = drafts.size() == entries.size() - 1;
            for (String id : last && owners.isEmpty() ? List.<String>of() : motion.ids()) {
                Integer owner = last ? owners.get(id) : owners.putIfAbsent(id, drafts.size());
                if (owner != null) {
                    throw entry.error(
                            "id", "the id " + Spelling.quote(id) + " is taken by users." + owner + "; ids must differ");
                }
            }
            Optional<Inherited> changes = entry.optionalSection("device").map(own -> new Inherited(own, false));
            Device ownDevice = changes.map(own -> devices.read(own, device)).orElse(device);
            double ownJ = changes.map(own -> DeviceKeys.batteryJ(own, batteryJ)).orElse(batteryJ);
            List<Double> fading = entry.optional("fading_power")
                    .map(list -> pinnedFading(list, antennas))
                    .orElse(List.of());
            WorkloadKeys tasks = entry.optional("workload")
                    .map(own -> workload.overriddenBy(new Inherited(entry.section("workload", "model"), false)))
                    .orElse(workload);
            Optional<Indoor.Kind> indoor = entry.optional("indoor").map(value -> value.choice(Indoor.Kind.class));
            drafts.add(new Draft(
                    motion, tasks, built -> new UserEntry(motion, ownDevice, ownJ, fading, built, pinned, indoor)));
        }
        return populate(drafts, device, batteryJ, workload, tables);
    }

    private static Population populate(
            List<Draft> drafts, Device device, double batteryJ, WorkloadKeys shared, TableCache tables) {
        Map<WorkloadKeys, Workload> built = new LinkedHashMap<>();
        Map<TableCache.Source, TaskTable> read = new LinkedHashMap<>();
        Function<TableCache.Source, TaskTable> tableOf = source -> read.computeIfAbsent(
                source,
                unread -> tables.read(
                        source,
                        drafts.stream()
                                .filter(draft -> draft.workload().file().equals(Optional.of(source)))
                                .flatMap(draft -> draft.motion().ids().stream())
                                .collect(Collectors.toSet())));
        Function<WorkloadKeys, Workload> workloadOf =
                keys -> built.computeIfAbsent(keys, unbuilt -> keys.build(tableOf));
        List<UserEntry> entries = drafts.stream()
                .map(draft -> draft.entry().apply(workloadOf.apply(draft.workload())))
                .toList();
        Workload workload = workloadOf.apply(shared);
        return new Population(entries, device, batteryJ, workload, List.copyOf(read.values()));
    }

    private static String stationId(Value named, List<ScenarioStation> stations) {
        List<String> ids = stations.stream().map(ScenarioStation::id).toList();
        if (!ids.contains(named.text())) {
            throw named.error(
                    "no station is called " + Spelling.quote(named.text()) + "; " + Spelling.advice(named.text(), ids));
        }
        return named.text();
    }

    private static List<Double> pinnedFading(Value list, IntSummaryStatistics antennas) {
        if (antennas.getMin() != antennas.getMax()) {
            throw list.error("it holds at every station, so all stations need the same number of antennas");
        }
        return Arrays.stream(list.numbers(antennas.getMin(), Range.of(0, 1e9)))
                .boxed()
                .toList();
    }
}
