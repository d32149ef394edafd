package slewsim.internal.report.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.numeric.Decimal;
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
        return Json.brief(value, DIGITS);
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

    /** Whether its antennas stood ready throughout. */
    boolean isStill() {
        return antennas.stream()
                .allMatch(
                        antenna -> antenna.path().size() == 1 && antenna.busy().isEmpty());
    }

    private double offset(double timeS) {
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

    Stream<Json> antennasJson() {
        return antennas.stream()
                .map(antenna -> new Json()
                        .with("path", antenna.path().stream().map(this::point))
                        .with("busy", antenna.busy().stream().map(this::json)));
    }

    Stream<List<Object>> slotsJson() {
        return slots.stream()
                .map(slot -> List.of(
                        slot.user(),
                        offset(slot.startS()),
                        offset(slot.endS()),
                        Json.brief(slot.bits(), 4),
                        Json.brief(slot.plannedBits(), 4)));
    }

    private List<Object> json(AntennaTrack.Busy busy) {
        return List.of(busy.state(), offset(busy.fromS()), offset(busy.toS()));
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
