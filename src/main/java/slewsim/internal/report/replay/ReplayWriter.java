package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.store.Json;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;

/**
 * Lays out {@value SavedReplay#FILE}, whose fields are in {@code src/browser/types/replay.d.ts}. A frame may have
 * hundreds of users and slots, so these are lists of values without names. Stations go by their indices, and what they
 * share, or keep from the last frame, is written once.
 */
final class ReplayWriter {
    /**
     * A frame that has ended, with all that the replay gathered in it.
     *
     * @param tracks in the order of the stations
     * @param targets for each user whose service a handover interrupts, the id of its new station
     */
    record Frame(
            FrameRecord totals, List<StationTrack> tracks, List<Handover> handovers, Map<String, String> targets) {}

    private final List<ScenarioStation> stations;
    private final Map<String, Integer> indices = new HashMap<>();

    /** The stations whose antennas stood still in the last frame. */
    private final BitSet still = new BitSet();

    ReplayWriter(List<ScenarioStation> stations) {
        this.stations = stations;
        stations.forEach(station -> indices.put(station.id(), indices.size()));
    }

    /** On a round beam, an antenna's roll does not show. */
    static boolean hasRoundBeam(StationHardware hardware) {
        return hardware.receiveArray().pattern().isCosinePower();
    }

    /** Whether a handover interrupts a user's service. */
    static boolean waits(UserRecord user) {
        return user.station().isEmpty();
    }

    /** The fields that hold for the whole run. */
    void writeStations(JsonGenerator json) throws IOException {
        Map<String, Integer> skies = new LinkedHashMap<>();
        Json.objects(json, "stations", stations, station -> {
            Pose pose = station.hardware().array().pose();
            String sky = Json.line(fields -> writeSky(fields, station.hardware()));
            json.writeStringField("id", station.id());
            json.writeStringField("band", station.position().band());
            json.writeStringField("policy", station.policy().provider().name());
            Json.numbers(json, "position_m", pose.centreM().toArray());
            Json.list(json, "axes", List.of(pose.x(), pose.y(), pose.z()), axis -> Json.numbers(json, axis.toArray()));
            json.writeNumberField("sky", skies.computeIfAbsent(sky, first -> skies.size()));
        });
        Json.list(json, "skies", skies.keySet(), json::writeRawValue);
    }

    /** Frames must come in order, with none left out. */
    void writeFrame(JsonGenerator json, Frame frame) throws IOException {
        json.writeNumberField("frame", frame.totals().frame());
        Json.number(json, "time_s", frame.totals().timeS());
        Json.list(json, "users", frame.totals().users(), user -> write(json, user, frame));
        Json.objects(json, "handovers", frame.handovers(), handover -> write(json, handover));
        Json.objects(json, "stations", frame.totals().stations(), station -> write(json, station, frame));
    }

    /** A station's beam, and where its mount can point that. */
    private static void writeSky(JsonGenerator json, StationHardware hardware) throws IOException {
        double halfPowerRad = hardware.receiveArray().pattern().beamwidthRad() / 2;
        Json.number(json, "max_zenith_deg", StationTrack.brief(FastMath.toDegrees(hardware.maxZenithRad())));
        Json.number(json, "half_power_deg", StationTrack.brief(FastMath.toDegrees(halfPowerRad)));
        MountedArray mounted = hardware.receiveArray().mounted();
        if (!hasRoundBeam(hardware)) {
            SkyRegion.beam(hardware.receiveArray().pattern()).write(json, "beam");
        }
        if (mounted.mount() instanceof AzElMount turret) {
            SkyRegion.reach(turret).write(json, "reach");
        }
        if (mounted.isPanel()) {
            json.writeBooleanField("panel", true);
        }
    }

    private void write(JsonGenerator json, UserRecord user, Frame frame) throws IOException {
        boolean blocked = !user.link().lineOfSight();
        boolean leaves = user.presentS() < frame.totals().lengthS();
        json.writeStartArray();
        json.writeString(user.id());
        json.writeNumber(
                indexOf(waits(user) ? Objects.requireNonNull(frame.targets().get(user.id())) : user.station()));
        Json.numbers(
                json,
                Arrays.stream(user.positionM().toArray())
                        .map(metres -> Decimal.toPlaces(metres, 3))
                        .toArray());
        PathSet paths = user.link().paths();
        if (blocked || leaves || waits(user) || paths != null) {
            json.writeStartObject();
            if (paths != null) {
                PlaceWriter.writeRays(json, paths);
            }
            if (blocked) {
                json.writeBooleanField("los", false);
            }
            if (leaves) {
                Json.number(json, "leaves_s", StationTrack.brief(user.presentS()));
            }
            if (waits(user)) {
                json.writeBooleanField("waiting", true);
            }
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

    private void write(JsonGenerator json, StationFrame station, Frame frame) throws IOException {
        int index = indexOf(station.id());
        StationTrack track = frame.tracks().get(index);
        json.writeStringField("mode", station.plan().mode());
        if (station.plan().resolved()) {
            json.writeBooleanField("resolved", true);
        }
        String empty = frame.totals().users().isEmpty() ? "no user is present at its start" : "it serves no user";
        String reason = station.users().isEmpty() ? empty : track.reason();
        if (!reason.isEmpty()) {
            json.writeStringField("reason", reason);
        }
        Json.numbers(json, "bits", station.bits(), station.plannedBits(), station.idealBits());
        Json.number(json, "interference_db", briefDb(station.interference()));
        Json.list(json, "slots", track.slots(), slot -> write(json, slot, track));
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
