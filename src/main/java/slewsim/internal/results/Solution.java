package slewsim.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.input.Spelling;
import slewsim.internal.observe.FrameObservation;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.solver.pointing.AlternatingOptimisation;
import slewsim.internal.solver.pointing.IteratedLocalSearch;
import slewsim.internal.solver.pointing.Snapshot;
import slewsim.internal.solver.pointing.StaticPlan;
import slewsim.model.Allocation;
import slewsim.model.Share;
import slewsim.policy.Search;
import slewsim.policy.User;

/**
 * The paper's problem at time 0, solved under one of its three schemes.
 *
 * @param users their ids, in the order of the allocation's shares
 * @param pointing the static scheme's search; null for the others
 */
public record Solution(
        Scheme scheme,
        List<String> users,
        Allocation allocation,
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
        List<Vector3D> upright = opening.hardware().budget().mounted().upright();
        StaticPlan plan = search == Search.BEST
                ? IteratedLocalSearch.solve(snapshot)
                : AlternatingOptimisation.solve(snapshot, upright);
        return List.of(
                new Solution(Scheme.FIXED, ids, snapshot.allocateStatic(upright), null),
                new Solution(Scheme.STATIC, ids, plan.allocation(), plan),
                new Solution(Scheme.DYNAMIC, ids, snapshot.allocateDynamic(), null));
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

    private static void writePointing(JsonGenerator json, StaticPlan plan) throws IOException {
        json.writeArrayFieldStart("history");
        for (double value : plan.history()) {
            Json.number(json, value);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("boresights");
        for (Vector3D boresight : plan.boresights()) {
            json.writeStartArray();
            for (double component : boresight.toArray()) {
                Json.number(json, component);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
