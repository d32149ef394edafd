package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.actuator.AzElMount;
import slewsim.internal.actuator.MountedArray;
import slewsim.internal.geometry.Pose;
import slewsim.internal.observe.StationHardware;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.store.Json;

/** What the page needs to draw a station and its sky. */
record StationDrawing(StationHardware hardware) {
    /** On a round beam, an antenna's roll does not show. */
    boolean hasRoundBeam() {
        return hardware.budget().pattern().isCosinePower();
    }

    /** Where it stands, and which way it faces. */
    void writePose(JsonGenerator json) throws IOException {
        Pose pose = hardware.array().pose();
        PageData.numbers(json, "position_m", pose.centreM().toArray());
        PageData.list(
                json, "axes", List.of(pose.x(), pose.y(), pose.z()), axis -> PageData.numbers(json, axis.toArray()));
    }

    /** Its beam, and where its mount can point that. */
    void writeSky(JsonGenerator json) throws IOException {
        double halfPowerRad = hardware.budget().pattern().beamwidthRad() / 2;
        Json.number(json, "max_zenith_deg", StationTrack.brief(FastMath.toDegrees(hardware.maxZenithRad())));
        Json.number(json, "half_power_deg", StationTrack.brief(FastMath.toDegrees(halfPowerRad)));
        MountedArray mounted = hardware.budget().mounted();
        if (!hasRoundBeam()) {
            SkyRegion.beam(hardware.budget().pattern()).write(json, "beam");
        }
        if (mounted.mount() instanceof AzElMount turret) {
            SkyRegion.reach(turret).write(json, "reach");
        }
        if (mounted.isPanel()) {
            json.writeBooleanField("panel", true);
        }
    }
}
