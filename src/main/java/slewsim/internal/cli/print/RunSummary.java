package slewsim.internal.cli.print;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.report.page.Page;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.metrics.Summary;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.scenario.Scenario;
import slewsim.policy.Objective;

/** The few lines that a run prints when it ends. */
public final class RunSummary {
    private final PrintWriter out;
    private final Summary summary;

    private RunSummary(PrintWriter out, Summary summary) {
        this.out = out;
        this.summary = summary;
    }

    public static void print(PrintWriter out, Scenario scenario, Summary summary, Path folder, boolean reported) {
        String warmup = summary.warmupFrames() == 0 ? "" : ", after " + summary.warmupFrames() + " of warm-up";
        out.println(scenario.policy().provider().name() + ": " + Words.count(summary.frames(), "frame") + " of "
                + Words.quantity(scenario.frameS(), "s") + warmup);
        RunSummary lines = new RunSummary(out, summary);
        if (summary.hasTasks()) {
            lines.tasks(scenario);
        }
        lines.figures(summary.frames() * scenario.frameS(), scenario.objective().kind() == Objective.PROPORTIONAL_FAIR);
        if (scenario.network().isPresent()) {
            lines.network(scenario.stations().size());
        }
        lines.extras();
        lines.line("results", folder.toString());
        if (reported) {
            lines.line("report", folder.resolve(Page.FILE).toString());
        }
    }

    private void figures(double seconds, boolean fair) {
        line("mean rate", quantity(Metric.MEAN_RATE));
        line(
                "share of the ideal",
                summary.hasTasks()
                        ? "n/a with tasks; compare with the policy ideal"
                        : percent(Metric.IDEAL_SHARE) + " of " + quantity(Metric.IDEAL_RATE));
        line(
                "dynamic frames",
                percent(Metric.DYNAMIC_SHARE)
                        + (summary.get(Metric.IDLE_SHARE) > 0 ? " (" + percent(Metric.IDLE_SHARE) + " idle)" : ""));
        line("re-solves", count(Metric.RESOLVES));
        line(
                "time spent turning",
                Words.quantity(summary.get(Metric.TURNING_SHARE) * seconds, "s") + " per antenna ("
                        + percent(Metric.TURNING_SHARE) + ")");
        fairness(fair);
        if (summary.get(Metric.MIN_BITS_MISSED) + summary.get(Metric.INFEASIBLE_FRAMES) > 0) {
            line(
                    "min_bits missed",
                    count(Metric.MIN_BITS_MISSED) + " times; infeasible frames: " + count(Metric.INFEASIBLE_FRAMES));
        }
    }

    private void fairness(boolean fairObjective) {
        double jain = summary.get(Metric.JAIN_INDEX);
        if (summary.hasTasks()) {
            line("fairness", "n/a with tasks, since a user's rate depends on how many it has");
        } else if (Double.isNaN(jain)) {
            line("fairness", "n/a");
        } else {
            line(
                    "fairness",
                    "Jain's index " + Decimal.rounded(jain, 3) + ", worst user " + quantity(Metric.WORST_USER_RATE));
            if (fairObjective) {
                line(
                        "user rates",
                        "geometric mean " + quantity(Metric.GEOMETRIC_MEAN_RATE) + ", 5th percentile "
                                + quantity(Metric.P5_USER_RATE));
            }
        }
    }

    private void network(int stations) {
        line("stations", stations + "; interference costs " + quantity(Metric.INTERFERENCE_LOSS));
        line(
                "handovers",
                count(Metric.HANDOVERS) + ", of which " + count(Metric.PING_PONGS) + " went back within a second");
    }

    /** The lines that only some scenarios give cause for. */
    private void extras() {
        if (summary.get(Metric.OUTAGE_SHARE) > 0) {
            line("outage", percent(Metric.OUTAGE_SHARE) + " of the air time");
        }
        String others = drawn("RF chains", Metric.RF_CHAIN_ENERGY) + drawn("station", Metric.STATION_ENERGY);
        if (summary.get(Metric.MOTOR_ENERGY) > 0 || !others.isEmpty()) {
            line(
                    "energy",
                    "devices " + quantity(Metric.DEVICE_ENERGY) + ", motors " + quantity(Metric.MOTOR_ENERGY) + others
                            + "; " + quantity(Metric.BITS_PER_JOULE));
        }
    }

    private String drawn(String part, Metric energy) {
        return summary.get(energy) > 0 ? ", " + part + " " + quantity(energy) : "";
    }

    private void tasks(Scenario scenario) {
        line(
                "finished in time",
                percent(Metric.IN_TIME_SHARE) + " of the tasks that ended; goodput " + quantity(Metric.GOODPUT));
        line(
                "tasks",
                count(Metric.TASKS_ARRIVED) + " arrived: " + count(Metric.TASKS_COMPLETED) + " completed, "
                        + count(Metric.TASKS_DROPPED) + " dropped, " + count(Metric.TASKS_PENDING) + " pending");
        boolean due = scenario.population().hasDeadlines() || summary.get(Metric.DEADLINE_MISSES) > 0;
        line("deadlines missed", due ? percent(Metric.DEADLINE_MISS_SHARE) : "n/a: the tasks have none");
        if (summary.get(Metric.TASKS_COMPLETED) > 0) {
            line("latency", "median " + quantity(Metric.LATENCY_P50) + ", 95% within " + quantity(Metric.LATENCY_P95));
        }
        if (scenario.hasServer()) {
            line(
                    "server",
                    percent(Metric.SERVER_UTILISATION) + " busy, with a mean of " + quantity(Metric.SERVER_BACKLOG)
                            + " waiting");
        }
        line("device energy", quantity(Metric.DEVICE_ENERGY));
    }

    private String quantity(Metric metric) {
        return Words.quantity(summary.get(metric), metric.unit());
    }

    private String percent(Metric metric) {
        return Words.percent(summary.get(metric));
    }

    private String count(Metric metric) {
        return Decimal.exact(summary.get(metric));
    }

    private void line(String label, String value) {
        out.printf(Locale.ROOT, "  %-22s %s%n", label, value);
    }
}
