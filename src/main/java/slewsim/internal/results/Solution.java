package slewsim.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.store.Json;
import slewsim.internal.solver.pointing.AlternatingOptimisation;
import slewsim.internal.solver.pointing.IteratedLocalSearch;
import slewsim.internal.solver.pointing.Snapshot;
import slewsim.internal.solver.pointing.Snapshot.StaticPlan;
import slewsim.model.Allocation;
import slewsim.model.Schedule;
import slewsim.model.Share;
import slewsim.policy.Search;
import slewsim.policy.User;

/**
 * The paper's problem at time 0, solved under one of its three schemes.
 *
 * @param users their ids, in the order of the allocation's shares
 * @param groups who transmits together; empty with one stream
 * @param pointing the static scheme's search; null for the others
 */
public record Solution(
        Scheme scheme,
        List<String> users,
        Allocation allocation,
        List<Schedule.Group> groups,
        @Nullable StaticPlan pointing) {
    /** How the antennas point. */
    public enum Scheme {
        /** Along the normal: the paper's FA. */
        FIXED,
        /** One way for the whole frame: its SRA. */
        STATIC,
        /** At each user in its slot: its DRA. */
        DYNAMIC
    }

    /** Solves an observation under each scheme, in {@link Scheme}'s order. */
    public static List<Solution> of(FrameObservation opening, Search search) {
        Snapshot snapshot = opening.snapshot();
        List<String> ids = opening.users().stream().map(User::id).toList();
        List<Vector3D> upright = opening.hardware().receiveArray().mounted().upright();
        StaticPlan plan = search == Search.BEST
                ? IteratedLocalSearch.solve(snapshot)
                : AlternatingOptimisation.solve(snapshot, upright);
        if (opening.isPapersProblem()) {
            return List.of(
                    new Solution(Scheme.FIXED, ids, snapshot.allocateStatic(upright), List.of(), null),
                    new Solution(Scheme.STATIC, ids, plan.allocation(), List.of(), plan),
                    new Solution(Scheme.DYNAMIC, ids, snapshot.allocateDynamic(), List.of(), null));
        }
        List<Vector3D> boresights =
                search == Search.BEST ? opening.jointPointing().best(plan.boresights()) : plan.boresights();
        Schedule held = opening.heldSchedule(boresights);
        StaticPlan joint = new StaticPlan(
                boresights, held.allocation(), List.of(held.allocation().weightedBits()));
        List<Solution> solutions = new ArrayList<>();
        for (Schedule schedule : List.of(opening.heldSchedule(upright), held, opening.idealSchedule())) {
            Scheme scheme = Scheme.values()[solutions.size()];
            List<Schedule.Group> groups = opening.hardware().streams() > 1 ? schedule.groups() : List.of();
            solutions.add(
                    new Solution(scheme, ids, schedule.allocation(), groups, scheme == Scheme.STATIC ? joint : null));
        }
        return solutions;
    }

    /** One line of {@code solve --json}. */
    public String toJson(String file) {
        Json json = Json.versioned()
                .with("file", file)
                .with("scheme", scheme)
                .with("feasible", allocation.feasible())
                .with("weighted_bits", allocation.weightedBits())
                .with("duality_gap_bits", allocation.dualityGap())
                .with("users", IntStream.range(0, users.size()).mapToObj(this::userJson))
                .withIf(!groups.isEmpty(), "groups", groups.stream().map(this::groupJson));
        if (pointing != null) {
            json.with("history", pointing.history())
                    .with("boresights", pointing.boresights().stream().map(Vector3D::toArray));
        }
        return json.line();
    }

    private Json userJson(int user) {
        Share share = allocation.shares().get(user);
        return new Json()
                .with("id", users.get(user))
                .with("slot_s", share.slotS())
                .with("power_w", share.powerW())
                .with("cpu_hz", share.cpuHz())
                .with("bits", share.bits());
    }

    private Json groupJson(Schedule.Group group) {
        Stream<Json> members = group.members().stream()
                .map(member -> new Json()
                        .with("id", users.get(member.user()))
                        .with("power_w", member.powerW())
                        .with("sinr_db", Decibels.of(member.powerW() * member.sinrPerWatt())));
        return new Json().with("slot_s", group.lengthS()).with("members", members);
    }
}
