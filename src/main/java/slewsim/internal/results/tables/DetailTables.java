package slewsim.internal.results.tables;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.SlotRecord;

/** Writes {@value #SLOTS} and {@value #MOVES}: a row for each slot, and for each command that moved an antenna. */
public final class DetailTables implements Recorder {
    public static final String SLOTS = "slots.csv";
    public static final String MOVES = "moves.csv";

    private static final List<Column<SlotRecord>> SLOT_COLUMNS = List.of(
            Column.number("frame", SlotRecord::frame),
            Column.text("user", SlotRecord::user),
            Column.number("start_s", SlotRecord::startS),
            Column.number("end_s", SlotRecord::endS),
            Column.number("power_w", SlotRecord::powerW),
            Column.number("planned_bits", SlotRecord::plannedBits),
            Column.number("bits", SlotRecord::bits),
            Column.number("outage_s", SlotRecord::outageS),
            Column.text("station", SlotRecord::station));

    private static final List<Column<AntennaMove>> MOVE_COLUMNS = List.of(
            Column.number("frame", AntennaMove::frame),
            Column.number("antenna", AntennaMove::antenna),
            Column.number("start_s", AntennaMove::timeS),
            Column.number("stop_s", move -> move.after().stopsAtS()),
            Column.number("ready_s", move -> move.after().readyAtS()),
            degrees("from_azimuth_deg", move -> Directions.azimuth(move.before().boresightAt(move.timeS()))),
            degrees("from_zenith_deg", move -> Directions.zenith(move.before().boresightAt(move.timeS()))),
            degrees("to_azimuth_deg", move -> Directions.azimuth(move.after().target())),
            degrees("to_zenith_deg", move -> Directions.zenith(move.after().target())),
            Column.flag("overtakes", AntennaMove::overtakes),
            Column.text("station", AntennaMove::station));

    private final CsvTable<SlotRecord> slots;
    private final CsvTable<AntennaMove> moves;

    public DetailTables(ResultFolder folder) {
        slots = new CsvTable<>(folder.file(SLOTS), SLOT_COLUMNS);
        moves = new CsvTable<>(folder.file(MOVES), MOVE_COLUMNS);
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        slots.add(slot);
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        moves.add(move);
    }

    @Override
    public void close() {
        try (slots) {
            moves.close();
        }
    }

    private static Column<AntennaMove> degrees(String name, ToDoubleFunction<AntennaMove> radians) {
        return Column.number(name, move -> FastMath.toDegrees(radians.applyAsDouble(move)));
    }
}
