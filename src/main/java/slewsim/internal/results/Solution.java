package slewsim.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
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
        return List.of(
                of(Scheme.FIXED, opening, opening.heldSchedule(upright), null),
                of(Scheme.STATIC, opening, held, joint),
                of(Scheme.DYNAMIC, opening, opening.idealSchedule(), null));
    }

    private static Solution of(
            Scheme scheme, FrameObservation opening, Schedule schedule, @Nullable StaticPlan pointing) {
        List<String> ids = opening.users().stream().map(User::id).toList();
        return new Solution(
                scheme,
                ids,
                schedule.allocation(),
                opening.hardware().streams() > 1 ? schedule.groups() : List.of(),
                pointing);
    }

    /** One line of {@code solve --json}. */
    public String toJson(String file) {
        return Json.line(json -> {
            json.writeNumberField("format", ResultFolder.FORMAT);
            json.writeStringField("file", file);
            json.writeStringField("scheme", Spelling.of(scheme));
            json.writeBooleanField("feasible", allocation.feasible());
            Json.number(json, "weighted_bits", allocation.weightedBits());
            Json.number(json, "duality_gap_bits", allocation.dualityGap());
            writeUsers(json);
            if (!groups.isEmpty()) {
                writeGroups(json);
            }
            if (pointing != null) {
                writePointing(json, pointing);
            }
        });
    }

    private void writeUsers(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("users");
        for (int m = 0; m < users.size(); m++) {
            Share share = allocation.shares().get(m);
            json.writeStartObject();
            json.writeStringField("id", users.get(m));
            Json.number(json, "slot_s", share.slotS());
            Json.number(json, "power_w", share.powerW());
            Json.number(json, "cpu_hz", share.cpuHz());
            Json.number(json, "bits", share.bits());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeGroups(JsonGenerator json) throws IOException {
        Json.objects(json, "groups", groups, group -> {
            Json.number(json, "slot_s", group.lengthS());
            Json.objects(json, "members", group.members(), member -> {
                json.writeStringField("id", users.get(member.user()));
                Json.number(json, "power_w", member.powerW());
                Json.number(json, "sinr_db", Decibels.of(member.powerW() * member.sinrPerWatt()));
            });
        });
    }

    private static void writePointing(JsonGenerator json, StaticPlan plan) throws IOException {
        Json.list(json, "history", plan.history(), value -> Json.number(json, value));
        Json.list(json, "boresights", plan.boresights(), boresight -> Json.numbers(json, boresight.toArray()));
    }
}
