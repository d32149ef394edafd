package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import slewsim.internal.report.figure.Axis;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.Marker;
import slewsim.internal.report.figure.Style;
import slewsim.internal.report.figure.Style.Dash;

/** What a run's tables of frames and handovers hold over time. */
final class FrameSeries {
    /** The style of a chart's main line. */
    static final Style DARK = new Style(0x882255, Marker.DIAMOND, Dash.SOLID, true);

    private static final Style LIGHT = new Style(0x5FB8A8, Marker.CIRCLE, Dash.SOLID, false);
    private static final Style EVENT = new Style(0x444444, Marker.CIRCLE, Dash.SOLID, true);
    private static final List<String> EVENTS = List.of("re-solve", "infeasible", "handover", "ping-pong");
    private static final int MOST_BINS = 5000;
    private static final int MOST_MODES = 6;

    record Line(String label, Style style, Series series) {}

    /**
     * Series in one unit that are shown together, on the page and as a figure.
     *
     * @param file the figure's name
     * @param lines from the back to the front
     */
    record Chart(String file, Axis axis, List<Line> lines) {
        Chart(String file, String quantity, String unit, Line... lines) {
            this(file, Axis.linear(quantity, unit).within(Bounds.NOT_NEGATIVE), List.of(lines));
        }
    }

    /** How many frames a bin has. */
    final long step;

    long frames;

    /** The sum over the frames of their users, and the most in any one. */
    long userRows;

    long mostUsers;

    /** By their columns, or events. */
    private final Map<String, Series> series = new HashMap<>();

    private final Map<String, Series> modes = new TreeMap<>();
    private long lastHandover;

    FrameSeries(Path file, long rows, double lengthS) {
        step = Series.stepFor(rows, MOST_BINS);
        SavedRow.read(file, rows, row -> add(row, lengthS));
    }

    void readHandovers(Path file) {
        SavedRow.read(file, row -> {
            lastHandover = row.frame(lastHandover, frames - 1);
            of("handover").mark(lastHandover, true);
            of("ping-pong").mark(lastHandover, row.number("ping_pong") > 0);
        });
    }

    /** The rate and then, with tasks, the latency, the backlog and the load of a server that took any time. */
    List<Chart> charts() {
        boolean hasTasks = !of("backlog_bits").bins().isEmpty();
        Line ideal = new Line(hasTasks ? "ideal on these queues" : "ideal", Style.of("ideal"), of("ideal_bits"));
        Line planned = new Line("planned", LIGHT, of("planned_bits"));
        Chart rate = new Chart("rate", "Rate", "bit/s", planned, ideal, new Line("delivered", DARK, of("rate_bps")));
        Line worst = new Line("worst in its frame", LIGHT, of("latency_max_s"));
        Chart latency = new Chart("latency", "Latency", "s", worst, new Line("mean", DARK, of("latency_mean_s")));
        Line atDevices = new Line("waiting at the devices", DARK, of("backlog_bits"));
        Line atServer = new Line("waiting at the server", LIGHT, of("server_backlog_bits"));
        Line load = new Line("share of the time", DARK, of("server_utilisation"));
        if (load.series.bins().stream().anyMatch(bin -> bin.high > 0)) {
            Chart backlog = new Chart("backlog", "Backlog", "bit", atServer, atDevices);
            return List.of(rate, latency, backlog, new Chart("server-load", "Server utilisation", "", load));
        }
        return hasTasks ? List.of(rate, latency, new Chart("backlog", "Backlog", "bit", atDevices)) : List.of(rate);
    }

    /** The frames that had each mode, and each kind of event; {@link Series#shares} gives their shares. */
    List<Line> lanes() {
        List<Line> lanes = new ArrayList<>();
        Style.distinct(List.copyOf(modes.keySet()))
                .forEach((mode, style) -> lanes.add(new Line(mode, style, Objects.requireNonNull(modes.get(mode)))));
        EVENTS.forEach(event -> lanes.add(new Line(event, EVENT, of(event))));
        lanes.removeIf(lane -> lane.series().bins().isEmpty());
        return lanes;
    }

    private Series of(String name) {
        return series.computeIfAbsent(name, first -> new Series(step));
    }

    private void add(SavedRow row, double lengthS) {
        long frame = row.frame(frames, frames);
        long users = (long) row.number("users");
        frames++;
        userRows += users;
        mostUsers = Math.max(mostUsers, users);
        of("rate_bps").add(frame, row.number("rate_bps"));
        of("planned_bits").add(frame, row.number("planned_bits") / lengthS);
        of("ideal_bits").add(frame, row.number("ideal_bits") / lengthS);
        of("re-solve").mark(frame, row.number("resolved") > 0);
        of("infeasible").mark(frame, row.number("feasible") < 1);
        String mode = modes.size() < MOST_MODES || modes.containsKey(row.text("mode")) ? row.text("mode") : "other";
        modes.computeIfAbsent(mode, first -> new Series(step)).mark(frame, true);
        if (row.has("backlog_bits")) {
            of("backlog_bits").add(frame, row.number("backlog_bits"));
            of("latency_mean_s").add(frame, row.number("latency_mean_s", Double.NaN), row.number("tasks_completed"));
            of("latency_max_s").add(frame, row.number("latency_max_s", Double.NaN));
        }
        if (row.has("server_utilisation")) {
            of("server_utilisation").add(frame, row.number("server_utilisation"));
            of("server_backlog_bits").add(frame, row.number("server_backlog_bits"));
        }
    }
}
