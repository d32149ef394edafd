package slewsim.internal.results.tables;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;

/** Writes {@value #STATIONS}, with a row for each frame and station, and {@value #HANDOVERS}, with one for each handover. */
public final class NetworkTables implements Recorder {
    public static final String STATIONS = "stations.csv";
    public static final String HANDOVERS = "handovers.csv";

    private record Row(FrameRecord frame, StationFrame station) {}

    private static final List<Column<Row>> STATION_COLUMNS = List.of(
            Column.number("frame", row -> row.frame().frame()),
            Column.number("time_s", row -> row.frame().timeS()),
            Column.text("station", row -> row.station().id()),
            number("users", station -> station.users().size()),
            Column.text("mode", row -> row.station().plan().mode()),
            Column.flag("resolved", row -> row.station().plan().resolved()),
            number("planned_bits", StationFrame::plannedBits),
            number("bits", StationFrame::bits),
            Column.number("rate_bps", row -> row.station().bits() / row.frame().lengthS()),
            number("ideal_bits", StationFrame::idealBits),
            Column.decibels("interference_db", row -> row.station().interference()),
            number("interference_loss_bits", station -> station.sum(UserRecord::interferenceLossBits)),
            number("rotation_loss_bits", station -> station.sum(UserRecord::rotationLossBits)),
            number("pointing_loss_bits", station -> station.sum(UserRecord::pointingLossBits)),
            number("turning_s", StationFrame::turningS));

    private static final List<Column<Row>> SERVER_COLUMNS = List.of(
            number("server_utilisation", station -> station.server().utilisation()),
            number("server_backlog_bits", station -> station.server().backlogBits()));

    private static final List<Column<Handover>> HANDOVER_COLUMNS = List.of(
            Column.number("frame", Handover::frame),
            Column.number("time_s", Handover::timeS),
            Column.text("user", Handover::user),
            Column.text("from", Handover::from),
            Column.text("to", Handover::to),
            Column.decibels("from_snr_per_watt_db", Handover::fromSnrPerWatt),
            Column.decibels("to_snr_per_watt_db", Handover::toSnrPerWatt),
            Column.flag("ping_pong", Handover::pingPong));

    private final CsvTable<Row> stations;
    private final CsvTable<Handover> handovers;

    /** With {@code hasTasks}, the stations' table has their servers' load too. */
    public NetworkTables(ResultFolder folder, boolean hasTasks) {
        stations = new CsvTable<>(
                folder.file(STATIONS),
                hasTasks
                        ? Stream.concat(STATION_COLUMNS.stream(), SERVER_COLUMNS.stream())
                                .toList()
                        : STATION_COLUMNS);
        handovers = new CsvTable<>(folder.file(HANDOVERS), HANDOVER_COLUMNS);
    }

    @Override
    public void handedOver(Handover handover) {
        handovers.add(handover);
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        frame.stations().forEach(station -> stations.add(new Row(frame, station)));
    }

    @Override
    public void close() {
        try (stations) {
            handovers.close();
        }
    }

    private static Column<Row> number(String name, ToDoubleFunction<StationFrame> value) {
        return Column.number(name, row -> value.applyAsDouble(row.station()));
    }
}
