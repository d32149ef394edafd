package slewsim.internal.report.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.Json;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.policy.Plan;

/** One station's slots and antennas, through each frame that the replay keeps. Times are written from the frame's start. */
final class StationTrack {
    final int index;
    private final boolean rolls;
    private final List<SlotRecord> slots = new ArrayList<>();

    /** Empty outside those frames. */
    private List<AntennaTrack> antennas = List.of();

    private double startS;
    private boolean wasStill;

    StationTrack(int index, boolean rolls) {
        this.index = index;
        this.rolls = rolls;
    }

    static double brief(double value) {
        return Json.brief(value, 6);
    }

    void start(FrameStart start) {
        startS = start.timeS();
        slots.clear();
        antennas = start.motors().stream()
                .map(motor -> new AntennaTrack(startS, motor, rolls))
                .toList();
    }

    void add(AntennaMove move) {
        if (!antennas.isEmpty()) {
            antennas.get(move.antenna()).command(move.timeS(), move.after());
        }
    }

    void add(SlotRecord slot) {
        if (!antennas.isEmpty()) {
            slots.add(slot);
        }
    }

    /** The antennas are left out if they stood ready throughout this frame and the last. */
    Json end(StationFrame station, FrameRecord frame) {
        antennas.forEach(antenna -> antenna.follow(startS + frame.lengthS()));
        boolean still = antennas.stream()
                .allMatch(
                        antenna -> antenna.path().size() == 1 && antenna.busy().isEmpty());
        Plan plan = station.plan();
        // The slot that is named may not be among those that the page shows beside it.
        String whose = plan.mode().equals("dynamic") ? "" : "in the dynamic plan, ";
        Optional<String> reason = station.users().isEmpty()
                ? Optional.of(frame.users().isEmpty() ? "no user is present at its start" : "it serves no user")
                : plan.tightestSlot().map(fit -> whose + Words.reason(plan.mode(), fit));
        Json json = new Json()
                .with("mode", plan.mode())
                .withIf(plan.resolved(), "resolved", true)
                .with("reason", reason)
                .with("bits", List.of(station.bits(), station.plannedBits(), station.idealBits()))
                .with("interference_db", Json.brief(Decibels.of(station.interference()), 4))
                .with("slots", slots.stream().map(this::json))
                .withIf(!(still && wasStill), "antennas", antennas.stream().map(this::json));
        wasStill = still;
        antennas = List.of();
        return json;
    }

    private List<Object> json(SlotRecord slot) {
        return List.of(
                slot.user(),
                offset(slot.startS()),
                offset(slot.endS()),
                Json.brief(slot.bits(), 4),
                Json.brief(slot.plannedBits(), 4));
    }

    private Json json(AntennaTrack antenna) {
        return new Json()
                .with("path", antenna.path().stream().map(this::json))
                .with(
                        "busy",
                        antenna.busy().stream()
                                .map(busy -> List.of(busy.state(), offset(busy.fromS()), offset(busy.toS()))));
    }

    /** A roll of 0 is left out. */
    private double[] json(AntennaTrack.Aim aim) {
        double uDeg = Decimal.toPlaces(aim.uDeg(), 1);
        double[] point = {offset(aim.timeS()), uDeg, Decimal.toPlaces(aim.vDeg(), 1), Decimal.toPlaces(aim.rollDeg(), 1)
        };
        return point[3] == 0 ? Arrays.copyOf(point, 3) : point;
    }

    private double offset(double timeS) {
        return brief(timeS - startS);
    }
}
