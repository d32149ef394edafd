package slewsim.internal.results.tables;

import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import slewsim.internal.geometry.Directions;
import slewsim.internal.input.Spelling;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.scenario.Scenario;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.StationFrame.ServerLoad;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;
import slewsim.policy.SlotFit;

/** Writes a run's CSV tables, a row at a time. */
public final class RunTables implements Recorder {
    public static final String FRAMES = "frames.csv";
    public static final String USERS = "users.csv";
    public static final String STATIONS = "stations.csv";
    public static final String HANDOVERS = "handovers.csv";

    private final boolean hasTasks;
    private final boolean networked;
    private final Consumer<FrameRecord> frames;
    private final Consumer<Row<UserRecord>> users;
    private final Consumer<Row<StationFrame>> stations;
    private final Consumer<Handover> handovers;
    private final Consumer<SlotRecord> slots;
    private final Consumer<AntennaMove> moves;
    private final Consumer<TaskRecord> tasks;

    /** What has happened to tasks since the last frame ended. */
    private long arrived;

    private long dropped;
    private DoubleSummaryStatistics latencies = new DoubleSummaryStatistics();

    /** One user or station in one frame. */
    private record Row<T>(FrameRecord frame, T of) {}

    /** With {@code detail} there is a row for each slot and move too, and with {@code eachTask} for each task. */
    public RunTables(ResultFolder folder, Scenario scenario, boolean detail, boolean eachTask) {
        hasTasks = scenario.population().hasTasks();
        networked = scenario.network().isPresent();
        frames = frames().into(folder.stream(FRAMES));
        users = users(networked || scenario.hardware().streams() > 1).into(folder.stream(USERS));
        stations = networked ? stations().into(folder.stream(STATIONS)) : row -> {};
        handovers = networked ? handovers().into(folder.stream(HANDOVERS)) : row -> {};
        slots = detail ? slots().into(folder.stream("slots.csv")) : row -> {};
        moves = detail ? moves().into(folder.stream("moves.csv")) : row -> {};
        tasks = eachTask || (detail && hasTasks) ? tasks().into(folder.stream("tasks.csv")) : row -> {};
    }

    @Override
    public void handedOver(Handover handover) {
        handovers.accept(handover);
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        slots.accept(slot);
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        moves.accept(move);
    }

    @Override
    public void taskArrived(double timeS, String user, double bits) {
        arrived++;
    }

    @Override
    public void taskEnded(TaskRecord task) {
        tasks.accept(task);
        switch (task.outcome()) {
            case COMPLETED -> latencies.accept(task.latencyS());
            case MISSED, ABANDONED -> dropped++;
            case PENDING -> {}
        }
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        frames.accept(frame);
        frame.users().forEach(user -> users.accept(new Row<>(frame, user)));
        frame.stations().forEach(station -> stations.accept(new Row<>(frame, station)));
        arrived = 0;
        dropped = 0;
        latencies = new DoubleSummaryStatistics();
    }

    private Columns<FrameRecord> frames() {
        Columns<SlotFit> tightest = new Columns<SlotFit>()
                .text("tightest_user", SlotFit::user)
                .number("tightest_slot_s", SlotFit::slotS)
                .number("tightest_rotation_s", SlotFit::rotationS)
                .flag("tightest_fits", SlotFit::fits);
        Columns<FrameRecord> columns = new Columns<FrameRecord>()
                .number("frame", FrameRecord::frame)
                .number("time_s", FrameRecord::timeS)
                .number("users", frame -> frame.users().size())
                .text("mode", FrameRecord::mode)
                .flag("resolved", frame -> frame.plans(Plan::resolved) > 0)
                .number("planned_bits", FrameRecord::plannedBits)
                .number("bits", FrameRecord::bits)
                .number("rate_bps", FrameRecord::rateBps)
                .number("min_bits_missed", FrameRecord::minimumsMissed)
                .flag("feasible", FrameRecord::feasible)
                .number("ideal_bits", FrameRecord::idealBits)
                .number("rotation_loss_bits", frame -> frame.sum(UserRecord::rotationLossBits))
                .number("pointing_loss_bits", frame -> frame.sum(UserRecord::pointingLossBits))
                .number("outage_s", frame -> frame.sum(UserRecord::outageS))
                .number("turning_s", FrameRecord::turningS)
                .part(frame -> frame.tightestSlot().orElse(null), tightest);
        if (hasTasks) {
            columns.number("backlog_bits", FrameRecord::backlogBits)
                    .number("tasks_arrived", frame -> (double) arrived)
                    .number("tasks_completed", frame -> (double) latencies.getCount())
                    .number("tasks_dropped", frame -> (double) dropped)
                    .number("latency_mean_s", frame -> latencies.getCount() == 0 ? Double.NaN : latencies.getAverage())
                    .number("latency_max_s", frame -> finite(latencies.getMax()))
                    .part(FrameRecord::server, server());
        }
        return networked
                ? columns.number("interference_loss_bits", frame -> frame.sum(UserRecord::interferenceLossBits))
                : columns;
    }

    private Columns<Row<UserRecord>> users(boolean interfered) {
        Columns<Row<UserRecord>> columns = new Columns<Row<UserRecord>>()
                .number("frame", row -> (double) row.frame.frame())
                .text("user", row -> row.of.id())
                .number("bits", row -> row.of.bits())
                .number("local_bits", row -> row.of.localBits())
                .number("offloaded_bits", row -> row.of.offloadedBits())
                .number("slot_s", row -> row.of.slotS())
                .number("power_w", row -> row.of.powerW())
                .number("cpu_hz", row -> row.of.cpuHz())
                .number("energy_j", row -> row.of.energyJ())
                .number("present_s", row -> row.of.presentS());
        if (hasTasks) {
            columns.number("backlog_bits", row -> finite(row.of.backlogBits()));
        }
        columns.decibels("mean_snr_db", row -> row.of.meanSnr()).text("station", row -> row.of.station());
        return interfered ? columns.decibels("mean_sinr_db", row -> row.of.meanSinr()) : columns;
    }

    private Columns<Row<StationFrame>> stations() {
        Columns<Row<StationFrame>> columns = new Columns<Row<StationFrame>>()
                .number("frame", row -> (double) row.frame.frame())
                .number("time_s", row -> row.frame.timeS())
                .text("station", row -> row.of.id())
                .number("users", row -> row.of.users().size())
                .text("mode", row -> row.of.plan().mode())
                .flag("resolved", row -> row.of.plan().resolved())
                .number("planned_bits", row -> row.of.plannedBits())
                .number("bits", row -> row.of.bits())
                .number("rate_bps", row -> row.of.bits() / row.frame.lengthS())
                .number("ideal_bits", row -> row.of.idealBits())
                .decibels("interference_db", row -> row.of.interference())
                .number("interference_loss_bits", row -> row.of.sum(UserRecord::interferenceLossBits))
                .number("rotation_loss_bits", row -> row.of.sum(UserRecord::rotationLossBits))
                .number("pointing_loss_bits", row -> row.of.sum(UserRecord::pointingLossBits))
                .number("turning_s", row -> row.of.turningS());
        return hasTasks ? columns.part(row -> row.of.server(), server()) : columns;
    }

    private static Columns<ServerLoad> server() {
        return new Columns<ServerLoad>()
                .number("server_utilisation", ServerLoad::utilisation)
                .number("server_backlog_bits", ServerLoad::backlogBits);
    }

    private static Columns<Handover> handovers() {
        return new Columns<Handover>()
                .number("frame", Handover::frame)
                .number("time_s", Handover::timeS)
                .text("user", Handover::user)
                .text("from", Handover::from)
                .text("to", Handover::to)
                .decibels("from_snr_per_watt_db", Handover::fromSnrPerWatt)
                .decibels("to_snr_per_watt_db", Handover::toSnrPerWatt)
                .flag("ping_pong", Handover::pingPong);
    }

    private static Columns<SlotRecord> slots() {
        return new Columns<SlotRecord>()
                .number("frame", SlotRecord::frame)
                .text("user", SlotRecord::user)
                .number("start_s", SlotRecord::startS)
                .number("end_s", SlotRecord::endS)
                .number("power_w", SlotRecord::powerW)
                .number("planned_bits", SlotRecord::plannedBits)
                .number("bits", SlotRecord::bits)
                .number("outage_s", SlotRecord::outageS)
                .text("station", SlotRecord::station);
    }

    private static Columns<AntennaMove> moves() {
        return new Columns<AntennaMove>()
                .number("frame", AntennaMove::frame)
                .number("antenna", AntennaMove::antenna)
                .number("start_s", AntennaMove::timeS)
                .number("stop_s", move -> move.after().stopsAtS())
                .number("ready_s", move -> move.after().readyAtS())
                .degrees(
                        "from_azimuth_deg",
                        move -> Directions.azimuth(move.before().boresightAt(move.timeS())))
                .degrees(
                        "from_zenith_deg",
                        move -> Directions.zenith(move.before().boresightAt(move.timeS())))
                .degrees(
                        "to_azimuth_deg",
                        move -> Directions.azimuth(move.after().target()))
                .degrees("to_zenith_deg", move -> Directions.zenith(move.after().target()))
                .flag("overtakes", AntennaMove::overtakes)
                .text("station", AntennaMove::station);
    }

    private static Columns<TaskRecord> tasks() {
        return new Columns<TaskRecord>()
                .number("task", TaskRecord::id)
                .text("user", TaskRecord::user)
                .number("arrival_s", TaskRecord::arrivalS)
                .number("bits", TaskRecord::bits)
                .number("deadline_s", task -> finite(task.deadlineS()))
                .text("outcome", task -> Spelling.of(task.outcome()))
                .number("end_s", TaskRecord::endS)
                .number("latency_s", TaskRecord::latencyS)
                .number("local_bits", TaskRecord::localBits)
                .number("offloaded_bits", TaskRecord::offloadedBits)
                .number("server_bits", TaskRecord::serverBits);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
