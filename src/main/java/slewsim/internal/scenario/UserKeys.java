package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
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
import slewsim.model.Device;

/** The key {@code users}, with the {@code device} and {@code workload} that they share. For motion, see {@link MotionKeys}. */
final class UserKeys {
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
        Inherited topDevice = new Inherited(root.section("device"), null);
        Device device = devices.read(topDevice);
        double batteryJ = DeviceKeys.batteryJ(topDevice);
        Inherited topWorkload = new Inherited(root.section("workload", "model"), null);
        WorkloadKeys workload = WorkloadKeys.read(topWorkload, Optional.empty());
        List<PathKeys.Mast> masts =
                stations.stream().map(station -> station.position().mast()).toList();
        double frequencyHz =
                Light.SPEED_M_S / stations.get(0).hardware().radio().wavelengthM();
        // A table of tasks is checked against all its users, so the entries are made once those are known.
        List<Supplier<UserEntry>> drafts = new ArrayList<>();
        Map<TableCache.Source, Set<String>> usersOf = new HashMap<>();
        Map<TableCache.Source, TaskTable> read = new LinkedHashMap<>();
        Function<TableCache.Source, TaskTable> tableOf = source ->
                read.computeIfAbsent(source, first -> tables.read(source, usersOf.getOrDefault(source, Set.of())));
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
            Optional<Inherited> changes = entry.optionalSection("device").map(topDevice::overriddenBy);
            Device ownDevice = changes.map(devices::read).orElse(device);
            double ownJ = changes.map(DeviceKeys::batteryJ).orElse(batteryJ);
            List<Double> fading = entry.optional("fading_power")
                    .map(list -> pinnedFading(list, antennas))
                    .orElse(List.of());
            WorkloadKeys tasks = entry.optional("workload")
                    .map(own -> WorkloadKeys.read(
                            topWorkload.overriddenBy(entry.section("workload", "model")), workload.table()))
                    .orElse(workload);
            Optional<Indoor.Kind> indoor = entry.optional("indoor").map(value -> value.choice(Indoor.Kind.class));
            tasks.table()
                    .ifPresent(source -> usersOf.computeIfAbsent(source, first -> new HashSet<>())
                            .addAll(motion.ids()));
            drafts.add(() -> new UserEntry(motion, ownDevice, ownJ, fading, tasks.withTasks(tableOf), pinned, indoor));
        }
        List<UserEntry> users = drafts.stream().map(Supplier::get).toList();
        return new Population(users, device, batteryJ, workload.withTasks(tableOf), List.copyOf(read.values()));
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
