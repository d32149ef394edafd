package slewsim.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import slewsim.internal.geometry.AntennaArray;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Value;
import slewsim.internal.scenario.motion.Motion;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.model.Device;

/** The key {@code users}. Motion has keys of its own, in {@link MotionKeys}. */
final class UserKeys {
    private UserKeys() {}

    static List<UserEntry> read(Section root, MotionKeys motionKeys, AntennaArray array, double frameS) {
        Device shared = DeviceKeys.shared(root.section("device"), frameS);
        List<UserEntry> entries = new ArrayList<>();
        Map<String, Integer> owners = new HashMap<>();
        for (Section entry : root.sections("users", List.of(Node.Mapping.empty(Place.DEFAULT)))) {
            Motion motion = motionKeys.read(entry, entries.size(), array.pose().centreM());
            for (String id : motion.ids()) {
                Integer owner = owners.putIfAbsent(id, entries.size());
                if (owner != null) {
                    throw entry.error(
                            "id", "the id " + Spelling.quote(id) + " is taken by users." + owner + "; ids must differ");
                }
            }
            Device device = entry.optionalSection("device")
                    .map(own -> DeviceKeys.override(own, shared, frameS))
                    .orElse(shared);
            List<Double> pinned = entry.optional("fading_power")
                    .map(list -> pinnedFading(list, array))
                    .orElse(List.of());
            entries.add(new UserEntry(motion, device, pinned));
        }
        return entries;
    }

    private static List<Double> pinnedFading(Value list, AntennaArray array) {
        return Arrays.stream(list.numbers(array.size(), Range.of(0, 1e9)))
                .boxed()
                .toList();
    }
}
