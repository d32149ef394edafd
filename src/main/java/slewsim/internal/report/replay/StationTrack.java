package slewsim.internal.report.replay;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.page.PageData;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.SlotRecord;

/** One station through one frame: its plan, its slots and its antennas. Times are written from the frame's start. */
final class StationTrack {
    private static final int DIGITS = 6;

    private final FrameStart start;
    private final List<AntennaTrack> antennas;
    private final List<SlotRecord> slots = new ArrayList<>();

    StationTrack(FrameStart start, boolean rolls) {
        this.start = start;
        this.antennas = start.motors().stream()
                .map(motor -> new AntennaTrack(start.timeS(), motor, rolls))
                .toList();
    }

    static double brief(double value) {
        return PageData.shortened(value, DIGITS);
    }

    void add(AntennaMove move) {
        antennas.get(move.antenna()).command(move.timeS(), move.after());
    }

    void add(SlotRecord slot) {
        slots.add(slot);
    }

    void end(double lengthS) {
        antennas.forEach(antenna -> antenna.follow(start.timeS() + lengthS));
    }

    List<SlotRecord> slots() {
        return slots;
    }

    /** Whether its antennas stood ready throughout. */
    boolean isStill() {
        return antennas.stream()
                .allMatch(
                        antenna -> antenna.path().size() == 1 && antenna.busy().isEmpty());
    }

    double offset(double timeS) {
        return brief(timeS - start.timeS());
    }

    /** Why the plan has its mode; empty if it does not say. */
    String reason() {
        String mode = start.plan().mode();
        // The slot that is named may not be among those that the page shows beside it.
        String whose = mode.equals("dynamic") ? "" : "in the dynamic plan, ";
        return start.plan()
                .tightestSlot()
                .map(fit -> whose + Words.reason(mode, fit))
                .orElse("");
    }

    void writeAntennas(JsonGenerator json) throws IOException {
        Json.objects(json, "antennas", antennas, antenna -> write(json, antenna));
    }

    private void write(JsonGenerator json, AntennaTrack antenna) throws IOException {
        Json.list(json, "path", antenna.path(), aim -> Json.numbers(json, point(aim)));
        Json.list(json, "busy", antenna.busy(), busy -> {
            json.writeStartArray();
            json.writeString(Spelling.of(busy.state()));
            Json.number(json, offset(busy.fromS()));
            Json.number(json, offset(busy.toS()));
            json.writeEndArray();
        });
    }

    /** A roll of 0 is left out. */
    private double[] point(AntennaTrack.Aim aim) {
        double[] point = {
            offset(aim.timeS()),
            Decimal.toPlaces(aim.uDeg(), 1),
            Decimal.toPlaces(aim.vDeg(), 1),
            Decimal.toPlaces(aim.rollDeg(), 1)
        };
        return point[3] == 0 ? Arrays.copyOf(point, 3) : point;
    }
}
