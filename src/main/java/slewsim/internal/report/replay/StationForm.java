package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.store.Json;
import slewsim.internal.sim.record.FrameRecord;

/** The replay of a run with one station. Each frame stands alone. */
record StationForm(StationHardware hardware) implements ReplayForm {
    @Override
    public void writeStations(JsonGenerator json) throws IOException {
        StationDrawing drawing = new StationDrawing(hardware);
        json.writeObjectFieldStart("station");
        drawing.writePose(json);
        drawing.writeSky(json);
        json.writeEndObject();
    }

    @Override
    public void writeFrame(JsonGenerator json, ReplayFrame frame) throws IOException {
        FrameRecord totals = frame.totals();
        StationTrack track = frame.tracks().get(0);
        json.writeStringField("mode", totals.plan().mode());
        json.writeBooleanField("resolved", totals.plan().resolved());
        json.writeStringField("reason", totals.users().isEmpty() ? "no user is present at its start" : track.reason());
        Json.number(json, "bits", totals.bits());
        Json.number(json, "planned_bits", totals.plannedBits());
        Json.number(json, "ideal_bits", totals.idealBits());
        PageData.objects(json, "users", totals.users(), user -> {
            json.writeStringField("id", user.id());
            PageData.numbers(json, "position_m", ReplayFrame.positionM(user, 3));
            frame.writeUnusual(json, user);
        });
        PageData.objects(json, "slots", track.slots(), slot -> {
            json.writeStringField("user", slot.user());
            Json.number(json, "start_s", track.offset(slot.startS()));
            Json.number(json, "end_s", track.offset(slot.endS()));
            Json.number(json, "bits", StationTrack.brief(slot.bits()));
            Json.number(json, "planned_bits", StationTrack.brief(slot.plannedBits()));
        });
        track.writeAntennas(json);
    }
}
