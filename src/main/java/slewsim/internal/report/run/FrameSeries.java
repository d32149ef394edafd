package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.Marker;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.figure.Style.Dash;

/** What a run's table of frames holds over time. */
final class FrameSeries {
    static final String SERVER_LOAD = "server-load";
    static final Style EVENT = new Style(0x444444, Marker.CIRCLE, Dash.SOLID, true);

    private static final int MOST_BINS = 5000;
    private static final int MOST_MODES = 6;
    private static final String OTHER_MODES = "other";

    private final long step;
    private final double frameS;
    private final Series delivered;
    private final Series planned;
    private final Series ideal;
    private final Series backlog;
    private final Series serverBacklog;
    private final Series serverLoad;
    private final Series meanLatency;
    private final Series worstLatency;
    private final Series resolves;
    private final Series infeasible;
    private final Map<String, Series> modes = new TreeMap<>();
    private boolean serverWorked;
    private long count;
    private long userRows;
    private long mostUsers;

    private FrameSeries(long step, double frameS) {
        this.step = step;
        this.frameS = frameS;
        delivered = new Series(step);
        planned = new Series(step);
        ideal = new Series(step);
        backlog = new Series(step);
        serverBacklog = new Series(step);
        serverLoad = new Series(step);
        meanLatency = new Series(step);
        worstLatency = new Series(step);
        resolves = new Series(step);
        infeasible = new Series(step);
    }

    static FrameSeries read(Path file, long rows, double frameS) {
        FrameSeries series = new FrameSeries(Series.stepFor(rows, MOST_BINS), frameS);
        SavedRow.read(file, rows, series::add);
        return series;
    }

    /** How many frames a bin has. */
    long step() {
        return step;
    }

    long frames() {
        return count;
    }

    /** The sum over the frames of their users. */
    long userRows() {
        return userRows;
    }

    /** The most users in any one frame. */
    long mostUsers() {
        return mostUsers;
    }

    /** The rate and then, with tasks, the latency, the backlog and the load of a server that took any time. */
    List<Chart> charts() {
        Chart rate = new Chart(
                "rate",
                Axis.linear("Rate", "bit/s").within(Bounds.NOT_NEGATIVE),
                List.of(
                        new Chart.Line("planned", Chart.LIGHT, planned),
                        new Chart.Line(
                                backlog.bins().isEmpty() ? "ideal" : "ideal on these queues", Style.of("ideal"), ideal),
                        new Chart.Line("delivered", Chart.DARK, delivered)));
        Chart latency = new Chart(
                "latency",
                Axis.linear("Latency", "s").within(Bounds.NOT_NEGATIVE),
                List.of(
                        new Chart.Line("worst in its frame", Chart.LIGHT, worstLatency),
                        new Chart.Line("mean", Chart.DARK, meanLatency)));
        Chart.Line atDevices = new Chart.Line("waiting at the devices", Chart.DARK, backlog);
        Chart waiting = new Chart(
                "backlog",
                Axis.linear("Backlog", "bit").within(Bounds.NOT_NEGATIVE),
                serverWorked
                        ? List.of(new Chart.Line("waiting at the server", Chart.LIGHT, serverBacklog), atDevices)
                        : List.of(atDevices));
        if (serverWorked) {
            Chart load = new Chart(
                    SERVER_LOAD,
                    Axis.linear("Server utilisation", "").within(Bounds.NOT_NEGATIVE),
                    List.of(new Chart.Line("share of the time", Chart.DARK, serverLoad)));
            return List.of(rate, latency, waiting, load);
        }
        return waiting.hasValues() ? List.of(rate, latency, waiting) : List.of(rate);
    }

    /** The frames that had each mode, a re-solve, or an infeasible plan; {@link Series#shares} gives their shares. */
    List<Chart.Line> lanes() {
        List<Chart.Line> lanes = new ArrayList<>();
        Style.distinct(List.copyOf(modes.keySet()))
                .forEach((mode, style) ->
                        lanes.add(new Chart.Line(mode, style, Objects.requireNonNull(modes.get(mode)))));
        lanes.add(new Chart.Line("re-solve", EVENT, resolves));
        lanes.add(new Chart.Line("infeasible", EVENT, infeasible));
        lanes.removeIf(lane -> lane.series().bins().isEmpty());
        return lanes;
    }

    private void add(SavedRow row) {
        long frame = row.frame(count, count);
        long users = (long) row.number("users");
        count++;
        userRows += users;
        mostUsers = Math.max(mostUsers, users);
        delivered.add(frame, row.number("rate_bps"));
        planned.add(frame, row.number("planned_bits") / frameS);
        ideal.add(frame, row.number("ideal_bits") / frameS);
        resolves.add(frame, 1, row.number("resolved"));
        infeasible.add(frame, 1, 1 - row.number("feasible"));
        String mode = row.text("mode");
        modes.computeIfAbsent(
                        modes.size() < MOST_MODES || modes.containsKey(mode) ? mode : OTHER_MODES,
                        name -> new Series(step))
                .add(frame, 1);
        if (row.has("backlog_bits")) {
            backlog.add(frame, row.number("backlog_bits"));
            meanLatency.add(frame, row.optionalNumber("latency_mean_s"), row.number("tasks_completed"));
            worstLatency.add(frame, row.optionalNumber("latency_max_s"));
        }
        if (row.has("server_utilisation")) {
            serverWorked |= row.number("server_utilisation") > 0;
            serverLoad.add(frame, row.number("server_utilisation"));
            serverBacklog.add(frame, row.number("server_backlog_bits"));
        }
    }
}
