package slewsim.internal.results.tables;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.record.UserRecord;
import slewsim.policy.Plan;
import slewsim.policy.SlotFit;

/** Writes {@value #FRAMES} and {@value #USERS}. */
public final class FrameTables implements Recorder {
    public static final String FRAMES = "frames.csv";
    public static final String USERS = "users.csv";

    private record UserRow(long frame, UserRecord user) {}

    private static final List<Column<FrameRecord>> FRAME_COLUMNS = List.of(
            Column.number("frame", FrameRecord::frame),
            Column.number("time_s", FrameRecord::timeS),
            Column.number("users", frame -> frame.users().size()),
            Column.text("mode", FrameRecord::mode),
            Column.flag("resolved", frame -> frame.plans(Plan::resolved) > 0),
            Column.number("planned_bits", FrameRecord::plannedBits),
            Column.number("bits", FrameRecord::bits),
            Column.number("rate_bps", FrameRecord::rateBps),
            Column.number("min_bits_missed", FrameRecord::minimumsMissed),
            Column.flag("feasible", FrameRecord::feasible),
            Column.number("ideal_bits", FrameRecord::idealBits),
            Column.number("rotation_loss_bits", frame -> frame.sum(UserRecord::rotationLossBits)),
            Column.number("pointing_loss_bits", frame -> frame.sum(UserRecord::pointingLossBits)),
            Column.number("outage_s", frame -> frame.sum(UserRecord::outageS)),
            Column.number("turning_s", FrameRecord::turningS),
            Column.text(
                    "tightest_user",
                    frame -> frame.tightestSlot().map(SlotFit::user).orElse("")),
            tightest("tightest_slot_s", SlotFit::slotS),
            tightest("tightest_rotation_s", SlotFit::rotationS),
            tightest("tightest_fits", fit -> fit.fits() ? 1.0 : 0.0));

    private static final List<Column<UserRow>> USER_COLUMNS = List.of(
            Column.number("frame", UserRow::frame),
            Column.text("user", row -> row.user().id()),
            Column.number("bits", row -> row.user().bits()),
            Column.number("local_bits", row -> row.user().localBits()),
            Column.number("offloaded_bits", row -> row.user().offloadedBits()),
            Column.number("slot_s", row -> row.user().slotS()),
            Column.number("power_w", row -> row.user().powerW()),
            Column.number("cpu_hz", row -> row.user().cpuHz()),
            Column.number("energy_j", row -> row.user().energyJ()),
            Column.number("present_s", row -> row.user().presentS()));

    private final CsvTable<FrameRecord> frames;
    private final CsvTable<UserRow> users;

    private final FrameTasks tasks = new FrameTasks();

    /** With {@code hasTasks}, both tables get more columns, and so they do with {@code networked} or {@code grouped} users. */
    public FrameTables(ResultFolder folder, boolean hasTasks, boolean networked, boolean grouped) {
        List<Column<FrameRecord>> frameColumns = new ArrayList<>(FRAME_COLUMNS);
        List<Column<UserRow>> userColumns = new ArrayList<>(USER_COLUMNS);
        if (hasTasks) {
            frameColumns.addAll(tasks.columns());
            userColumns.add(Column.number(
                    "backlog_bits",
                    row -> Double.isFinite(row.user().backlogBits())
                            ? row.user().backlogBits()
                            : Double.NaN));
        }
        userColumns.add(Column.decibels("mean_snr_db", row -> row.user().meanSnr()));
        userColumns.add(Column.text("station", row -> row.user().station()));
        if (networked) {
            frameColumns.add(
                    Column.number("interference_loss_bits", frame -> frame.sum(UserRecord::interferenceLossBits)));
        }
        if (networked || grouped) {
            userColumns.add(Column.decibels("mean_sinr_db", row -> row.user().meanSinr()));
        }
        frames = new CsvTable<>(folder.file(FRAMES), frameColumns);
        users = new CsvTable<>(folder.file(USERS), userColumns);
    }

    @Override
    public void taskArrived(double timeS, String user, double bits) {
        tasks.arrived();
    }

    @Override
    public void taskEnded(TaskRecord task) {
        tasks.ended(task);
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        frames.add(frame);
        tasks.reset();
        frame.users().forEach(user -> users.add(new UserRow(frame.frame(), user)));
    }

    @Override
    public void close() {
        try (frames) {
            users.close();
        }
    }

    private static Column<FrameRecord> tightest(String name, Function<SlotFit, Double> value) {
        return Column.number(name, frame -> frame.tightestSlot().map(value).orElse(Double.NaN));
    }

    /** What happened to tasks since the last frame ended: the task columns of one row of frames. */
    private static final class FrameTasks {
        private long arrived;
        private long dropped;
        private DoubleSummaryStatistics latencies = new DoubleSummaryStatistics();

        /** Columns that read this object as it stands when a row is written. */
        List<Column<FrameRecord>> columns() {
            return List.of(
                    Column.number("backlog_bits", FrameRecord::backlogBits),
                    Column.number("tasks_arrived", frame -> (double) arrived),
                    Column.number("tasks_completed", frame -> (double) latencies.getCount()),
                    Column.number("tasks_dropped", frame -> (double) dropped),
                    Column.number(
                            "latency_mean_s", frame -> latencies.getCount() == 0 ? Double.NaN : latencies.getAverage()),
                    Column.number(
                            "latency_max_s", frame -> latencies.getCount() == 0 ? Double.NaN : latencies.getMax()),
                    Column.number("server_utilisation", frame -> frame.server().utilisation()),
                    Column.number("server_backlog_bits", frame -> frame.server().backlogBits()));
        }

        void arrived() {
            arrived++;
        }

        void ended(TaskRecord task) {
            switch (task.outcome()) {
                case COMPLETED -> latencies.accept(task.latencyS());
                case MISSED, ABANDONED -> dropped++;
                case PENDING -> {}
            }
        }

        void reset() {
            arrived = 0;
            dropped = 0;
            latencies = new DoubleSummaryStatistics();
        }
    }
}
