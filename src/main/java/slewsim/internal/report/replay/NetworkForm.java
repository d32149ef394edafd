package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.store.Json;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;

/**
 * The replay of a run with several stations. A frame may have hundreds of users and slots, so these are lists of values
 * without names. Stations go by their indices, and what they share, or keep from the last frame, is written once.
 */
final class NetworkForm implements ReplayForm {
    private final List<ScenarioStation> stations;
    private final Map<String, Integer> indices = new HashMap<>();

    /** The stations whose antennas stood still in the last frame. */
    private final BitSet still = new BitSet();

    NetworkForm(List<ScenarioStation> stations) {
        this.stations = stations;
        stations.forEach(station -> indices.put(station.id(), indices.size()));
    }

    @Override
    public void writeStations(JsonGenerator json) throws IOException {
        Map<String, Integer> skies = new LinkedHashMap<>();
        PageData.objects(json, "stations", stations, station -> {
            StationDrawing drawing = new StationDrawing(station.hardware());
            json.writeStringField("id", station.id());
            json.writeStringField("band", station.position().band());
            json.writeStringField("policy", station.policy().provider().name());
            drawing.writePose(json);
            json.writeNumberField("sky", skies.computeIfAbsent(Json.line(drawing::writeSky), sky -> skies.size()));
        });
        PageData.list(json, "skies", skies.keySet(), json::writeRawValue);
    }

    @Override
    public void writeFrame(JsonGenerator json, ReplayFrame frame) throws IOException {
        PageData.list(json, "users", frame.totals().users(), user -> write(json, user, frame));
        PageData.objects(json, "handovers", frame.handovers(), handover -> write(json, handover));
        PageData.objects(
                json,
                "stations",
                frame.totals().stations(),
                station -> write(json, station, frame.tracks().get(indexOf(station.id()))));
    }

    private void write(JsonGenerator json, UserRecord user, ReplayFrame frame) throws IOException {
        json.writeStartArray();
        json.writeString(user.id());
        json.writeNumber(indexOf(frame.stationOf(user)));
        PageData.numbers(json, ReplayFrame.positionM(user, 2));
        if (frame.isUnusual(user)) {
            json.writeStartObject();
            frame.writeUnusual(json, user);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(JsonGenerator json, Handover handover) throws IOException {
        json.writeStringField("user", handover.user());
        json.writeNumberField("from", indexOf(handover.from()));
        json.writeNumberField("to", indexOf(handover.to()));
        Json.number(json, "lead_db", briefDb(handover.toSnrPerWatt() / handover.fromSnrPerWatt()));
        json.writeBooleanField("ping_pong", handover.pingPong());
    }

    private void write(JsonGenerator json, StationFrame station, StationTrack track) throws IOException {
        json.writeStringField("mode", station.plan().mode());
        if (station.plan().resolved()) {
            json.writeBooleanField("resolved", true);
        }
        String reason = station.users().isEmpty() ? "it serves no user" : track.reason();
        if (!reason.isEmpty()) {
            json.writeStringField("reason", reason);
        }
        PageData.numbers(
                json,
                "bits",
                DoubleStream.of(station.bits(), station.plannedBits(), station.idealBits())
                        .map(StationTrack::brief)
                        .toArray());
        Json.number(json, "interference_db", briefDb(station.interference()));
        PageData.list(json, "slots", track.slots(), slot -> write(json, slot, track));
        int index = indexOf(station.id());
        if (!still.get(index) || !track.isStill()) {
            track.writeAntennas(json);
        }
        still.set(index, track.isStill());
    }

    private static void write(JsonGenerator json, SlotRecord slot, StationTrack track) throws IOException {
        json.writeStartArray();
        json.writeString(slot.user());
        Json.number(json, track.offset(slot.startS()));
        Json.number(json, track.offset(slot.endS()));
        Json.number(json, PageData.shortened(slot.bits(), 4));
        Json.number(json, PageData.shortened(slot.plannedBits(), 4));
        json.writeEndArray();
    }

    private int indexOf(String station) {
        return Objects.requireNonNull(indices.get(station));
    }

    /** Not finite for a ratio of 0, which is written as null. */
    private static double briefDb(double ratio) {
        return PageData.shortened(Decibels.of(ratio), 4);
    }
}
