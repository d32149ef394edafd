package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Pose;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.tables.Recorder;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.SlotRecord;

/** Writes {@value SavedReplay#FILE}: the station, and the frames of a window, as many as fit in a page. */
public final class ReplayRecorder implements Recorder {
    private final ResultFolder folder;
    private final Scenario scenario;
    private final Window window;
    private final List<String> frames = new ArrayList<>();
    private long room = SavedReplay.FRAME_BYTES;
    private @Nullable ReplayFrame current;

    public ReplayRecorder(ResultFolder folder, Scenario scenario, Window window) {
        this.folder = folder;
        this.scenario = scenario;
        this.window = window;
    }

    @Override
    public void frameStarted(FrameStart start) {
        current = room >= 0 && window.holds(start.frame(), scenario.timing())
                ? new ReplayFrame(start, !hasRoundBeam(scenario.hardware()))
                : null;
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        if (current != null) {
            current.add(move);
        }
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        if (current != null) {
            current.add(slot);
        }
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        if (current != null) {
            String text = current.toJson(frame);
            room -= text.getBytes(StandardCharsets.UTF_8).length + 1;
            if (room >= 0) {
                frames.add(text);
            }
        }
    }

    @Override
    public void close() {
        folder.write(
                SavedReplay.FILE,
                Json.line(json -> {
                            json.writeNumberField("format", ResultFolder.FORMAT);
                            Json.number(json, "frame_s", scenario.frameS());
                            json.writeBooleanField("cut_short", room < 0);
                            writeStation(json, scenario.hardware());
                            PageData.list(json, "frames", frames, json::writeRawValue);
                        })
                        + "\n");
    }

    private static void writeStation(JsonGenerator json, StationHardware hardware) throws IOException {
        Pose pose = hardware.array().pose();
        double halfPowerRad = hardware.budget().pattern().beamwidthRad() / 2;
        json.writeObjectFieldStart("station");
        PageData.numbers(json, "position_m", pose.centreM().toArray());
        PageData.list(
                json, "axes", List.of(pose.x(), pose.y(), pose.z()), axis -> PageData.numbers(json, axis.toArray()));
        Json.number(json, "max_zenith_deg", PageData.shortened(FastMath.toDegrees(hardware.maxZenithRad()), 6));
        Json.number(json, "half_power_deg", PageData.shortened(FastMath.toDegrees(halfPowerRad), 6));
        MountedArray mounted = hardware.budget().mounted();
        if (!hasRoundBeam(hardware)) {
            SkyRegion.beam(hardware.budget().pattern()).write(json, "beam");
        }
        if (mounted.mount() instanceof AzElMount turret) {
            SkyRegion.reach(turret).write(json, "reach");
        }
        if (mounted.isPanel()) {
            json.writeBooleanField("panel", true);
        }
        json.writeEndObject();
    }

    private static boolean hasRoundBeam(StationHardware hardware) {
        return hardware.budget().pattern().isCosinePower();
    }
}
