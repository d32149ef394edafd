package slewsim.internal.scenario;

import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Section;
import slewsim.internal.scenario.Population.UserEntry;
import slewsim.internal.workload.Workload;
import slewsim.model.Device;

/**
 * The defaults of a scenario whose tasks have deadlines: {@code objective: deadlines}, and a frame that suits the
 * shortest of them. A table's deadlines are known only once the users have been read, so the scenario is then read again
 * with these values written in.
 */
final class DeadlineDefaults {
    /** A task waits for the next frame's plan, and may need a few more to be sent and computed. */
    private static final double FRAMES_PER_DEADLINE = 10;

    private static final double PAPER_FRAME_S = 1;
    private static final List<Double> ROUND_FRAMES_S =
            List.of(0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 5e-3, 2e-3, 1e-3, 5e-4, 2e-4, 1e-4);

    private DeadlineDefaults() {}

    /** The document with those of them that it does not state; an equal one if there are none. */
    static Node statedIn(Node document, Population users, DeviceKind devices) {
        double deadlineS = users.entries().stream()
                .map(UserEntry::workload)
                .distinct()
                .mapToDouble(Workload::shortestDeadlineS)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (Double.isInfinite(deadlineS)) {
            return document;
        }
        Section root = Section.of(document);
        Node stated = document;
        if (!root.section("objective", "name").has("name")) {
            stated = stated.set("objective.name", Node.word("deadlines"));
        }
        double mostS = (1 + 1e-9) * deadlineS / FRAMES_PER_DEADLINE;
        if (root.has("frame_s") || mostS >= PAPER_FRAME_S || statesAmountPerFrame(root, users)) {
            return stated;
        }
        if (devices == DeviceKind.PAPER && !root.section("device").has("mean_power_w")) {
            stated = stated.set("device.mean_power_w", Node.of(Device.DEFAULT.energyJ() / PAPER_FRAME_S));
        }
        double frameS = ROUND_FRAMES_S.stream()
                .filter(roundS -> roundS <= mostS)
                .findFirst()
                .orElse(ROUND_FRAMES_S.get(ROUND_FRAMES_S.size() - 1));
        return stated.set("frame_s", Node.of(frameS));
    }

    /** Such a scenario means the paper's frame. A shorter one would silently multiply its power or its minimum rate. */
    private static boolean statesAmountPerFrame(Section root, Population users) {
        return users.entries().stream().anyMatch(entry -> entry.device().minBits() > 0)
                || Stream.concat(Stream.of(root), root.sections("users", List.of()).stream())
                        .anyMatch(keys -> keys.section("device").has("energy_j"));
    }
}
