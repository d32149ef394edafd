package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Spelling;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;

/** Gathers one frame of the replay. It stands alone: its times count from its start, and it has every antenna's state. */
final class ReplayFrame {
    private static final int DIGITS = 6;

    private final FrameStart start;
    private final List<AntennaTrack> antennas;
    private final List<SlotRecord> slots = new ArrayList<>();

    ReplayFrame(FrameStart start, boolean rolls) {
        this.start = start;
        this.antennas = start.motors().stream()
                .map(motor -> new AntennaTrack(start.timeS(), motor, rolls))
                .toList();
    }

    void add(AntennaMove move) {
        antennas.get(move.antenna()).command(move.timeS(), move.after());
    }

    void add(SlotRecord slot) {
        slots.add(slot);
    }

    /** Closes the frame. */
    String toJson(FrameRecord frame) {
        Plan plan = frame.plan();
        antennas.forEach(antenna -> antenna.follow(frame.timeS() + frame.lengthS()));
        return Json.line(json -> {
            json.writeNumberField("frame", frame.frame());
            Json.number(json, "time_s", frame.timeS());
            json.writeStringField("mode", plan.mode());
            json.writeBooleanField("resolved", plan.resolved());
            json.writeStringField("reason", reason(frame));
            Json.number(json, "bits", frame.bits());
            Json.number(json, "planned_bits", frame.plannedBits());
            Json.number(json, "ideal_bits", frame.idealBits());
            PageData.objects(json, "users", frame.users(), user -> write(json, user, frame.lengthS()));
            PageData.objects(json, "slots", slots, slot -> write(json, slot));
            PageData.objects(json, "antennas", antennas, antenna -> write(json, antenna));
        });
    }

    private static String reason(FrameRecord frame) {
        String mode = frame.plan().mode();
        // The slot that is named may not be among those that the page shows beside it.
        String whose = mode.equals("dynamic") ? "" : "in the dynamic plan, ";
        return frame.plan()
                .tightestSlot()
                .map(fit -> whose + Words.reason(mode, fit))
                .orElse(frame.users().isEmpty() ? "no user is present at its start" : "");
    }

    private static void write(JsonGenerator json, UserRecord user, double frameS) throws IOException {
        json.writeStringField("id", user.id());
        PageData.numbers(
                json,
                "position_m",
                Arrays.stream(user.positionM().toArray())
                        .map(metres -> FastMath.rint(metres * 1000) / 1000)
                        .toArray());
        if (!user.link().lineOfSight()) {
            json.writeBooleanField("los", false);
        }
        if (user.presentS() < frameS) {
            Json.number(json, "leaves_s", brief(user.presentS()));
        }
    }

    private void write(JsonGenerator json, SlotRecord slot) throws IOException {
        json.writeStringField("user", slot.user());
        Json.number(json, "start_s", offset(slot.startS()));
        Json.number(json, "end_s", offset(slot.endS()));
        Json.number(json, "bits", brief(slot.bits()));
        Json.number(json, "planned_bits", brief(slot.plannedBits()));
    }

    private void write(JsonGenerator json, AntennaTrack antenna) throws IOException {
        PageData.list(json, "path", antenna.path(), aim -> PageData.numbers(json, point(aim)));
        PageData.list(json, "busy", antenna.busy(), busy -> {
            json.writeStartArray();
            json.writeString(Spelling.of(busy.state()));
            Json.number(json, offset(busy.fromS()));
            Json.number(json, offset(busy.toS()));
            json.writeEndArray();
        });
    }

    /** A roll of 0 is left out. */
    private double[] point(AntennaTrack.Aim aim) {
        double[] point = {offset(aim.timeS()), tenths(aim.uDeg()), tenths(aim.vDeg()), tenths(aim.rollDeg())};
        return point[3] == 0 ? Arrays.copyOf(point, 3) : point;
    }

    private double offset(double timeS) {
        return brief(timeS - start.timeS());
    }

    private static double brief(double value) {
        return PageData.shortened(value, DIGITS);
    }

    private static double tenths(double value) {
        return FastMath.rint(value * 10) / 10;
    }
}
