package slewsim.internal.report.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Pose;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.internal.radio.propagation.PathSet;
import slewsim.internal.results.store.Json;
import slewsim.internal.scenario.ScenarioStation;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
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
    Json stations() {
        Map<String, Integer> skies = new LinkedHashMap<>();
        List<Json> all = new ArrayList<>();
        for (ScenarioStation station : stations) {
            Pose pose = station.hardware().array().pose();
            all.add(new Json()
                    .with("id", station.id())
                    .with("band", station.position().band())
                    .with("policy", station.policy().provider().name())
                    .with("position_m", pose.centreM().toArray())
                    .with(
                            "axes",
                            List.of(
                                    pose.x().toArray(),
                                    pose.y().toArray(),
                                    pose.z().toArray()))
                    .with("sky", skies.computeIfAbsent(sky(station.hardware()).line(), first -> skies.size())));
        }
        return new Json()
                .with("stations", all)
                .with("skies", skies.keySet().stream().map(Json.Raw::new).toList());
    }

    static DoubleStream rounded(int places, double... values) {
        return DoubleStream.of(values).map(value -> Decimal.toPlaces(value, places));
    }

    /** Frames must come in order, with none left out. */
    String frame(Frame frame) {
        return new Json()
                .with("frame", frame.totals().frame())
                .with("time_s", frame.totals().timeS())
                .with("users", frame.totals().users().stream().map(user -> user(user, frame)))
                .with("handovers", frame.handovers().stream().map(this::handover))
                .with("stations", frame.totals().stations().stream().map(station -> station(station, frame)))
                .line();
    }

    /** A station's beam, and where its mount can point that. */
    private static Json sky(StationHardware hardware) {
        RadiationPattern pattern = hardware.receiveArray().pattern();
        MountedArray mounted = hardware.receiveArray().mounted();
        return new Json()
                .with("max_zenith_deg", StationTrack.brief(FastMath.toDegrees(hardware.maxZenithRad())))
                .with("half_power_deg", StationTrack.brief(FastMath.toDegrees(pattern.beamwidthRad() / 2)))
                .with(
                        "beam",
                        hasRoundBeam(hardware)
                                ? Optional.empty()
                                : SkyRegion.beam(pattern).toJson())
                .with(
                        "reach",
                        mounted.mount() instanceof AzElMount az
                                ? SkyRegion.reach(az).toJson()
                                : Optional.empty())
                .withIf(mounted.isPanel(), "panel", true);
    }

    private List<Object> user(UserRecord user, Frame frame) {
        boolean blocked = !user.link().lineOfSight();
        boolean leaves = user.presentS() < frame.totals().lengthS();
        int station =
                indexOf(waits(user) ? Objects.requireNonNull(frame.targets().get(user.id())) : user.station());
        List<Object> values = new ArrayList<>(
                List.of(user.id(), station, rounded(3, user.positionM().toArray())));
        PathSet paths = user.link().paths();
        if (blocked || leaves || waits(user) || paths != null) {
            values.add(new Json()
                    .with("rays", Optional.ofNullable(paths).map(PlaceWriter::rays))
                    .withIf(blocked, "los", false)
                    .withIf(leaves, "leaves_s", StationTrack.brief(user.presentS()))
                    .withIf(waits(user), "waiting", true));
        }
        return values;
    }

    private Json handover(Handover handover) {
        return new Json()
                .with("user", handover.user())
                .with("from", indexOf(handover.from()))
                .with("to", indexOf(handover.to()))
                .with("lead_db", briefDb(handover.toSnrPerWatt() / handover.fromSnrPerWatt()))
                .with("ping_pong", handover.pingPong());
    }

    private Json station(StationFrame station, Frame frame) {
        int index = indexOf(station.id());
        StationTrack track = frame.tracks().get(index);
        String empty = frame.totals().users().isEmpty() ? "no user is present at its start" : "it serves no user";
        String reason = station.users().isEmpty() ? empty : track.reason();
        boolean moved = !still.get(index) || !track.isStill();
        still.set(index, track.isStill());
        return new Json()
                .with("mode", station.plan().mode())
                .withIf(station.plan().resolved(), "resolved", true)
                .withIf(!reason.isEmpty(), "reason", reason)
                .with("bits", List.of(station.bits(), station.plannedBits(), station.idealBits()))
                .with("interference_db", briefDb(station.interference()))
                .with("slots", track.slotsJson())
                .withIf(moved, "antennas", track.antennasJson());
    }

    private int indexOf(String station) {
        return Objects.requireNonNull(indices.get(station));
    }

    /** Not finite for a ratio of 0, which is written as null. */
    private static double briefDb(double ratio) {
        return Json.brief(Decibels.of(ratio), 4);
    }
}
