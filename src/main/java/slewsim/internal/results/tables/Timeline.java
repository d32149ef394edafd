package slewsim.internal.results.tables;

import java.util.Locale;
import java.util.function.Consumer;
import org.hipparchus.util.FastMath;
import slewsim.internal.geometry.Directions;
import slewsim.internal.input.Spelling;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.sim.record.AntennaMove;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.FrameStart;
import slewsim.internal.sim.record.Handover;
import slewsim.internal.sim.record.SlotRecord;
import slewsim.internal.sim.record.TaskRecord;
import slewsim.internal.sim.station.StationSpec;
import slewsim.policy.Plan;
import slewsim.policy.Slot;

/** Writes {@value #FILE}: every event on a line, for a person to read. */
public final class Timeline implements Recorder {
    public static final String FILE = "events.txt";

    private final Consumer<String> file;

    public Timeline(ResultFolder folder) {
        file = folder.stream(FILE);
        file.accept(String.format(Locale.ROOT, "%14s  %-16s %s\n", "time_s", "event", "detail"));
    }

    @Override
    public void userJoined(double timeS, String user) {
        line(timeS, "user joins", user);
    }

    @Override
    public void userLeft(double timeS, String user) {
        line(timeS, "user leaves", user);
    }

    @Override
    public void handedOver(Handover handover) {
        String way = handover.user() + " from " + handover.from() + " to " + handover.to();
        line(handover.timeS(), "handover", way + (handover.pingPong() ? ", a ping-pong" : ""));
    }

    @Override
    public void frameStarted(FrameStart start) {
        Plan plan = start.plan();
        String users = Words.count(start.users().size(), "user");
        String remarks = (plan.resolved() ? ", pointing solved" : "")
                + (plan.feasible() ? "" : ", minimums infeasible")
                + plan.tightestSlot()
                        .map(fit -> ": " + Words.reason(plan.mode(), fit))
                        .orElse("");
        line(
                start.timeS(),
                "frame start",
                at(start.station()) + "frame " + start.frame() + ", " + users + ", " + plan.mode() + remarks);
    }

    @Override
    public void antennaCommanded(AntennaMove move) {
        double azimuthDeg = FastMath.toDegrees(Directions.azimuth(move.after().target()));
        double zenithDeg = FastMath.toDegrees(Directions.zenith(move.after().target()));
        String way = String.format(Locale.ROOT, " to azimuth %.1f, zenith %.1f deg", azimuthDeg, zenithDeg);
        String ready = ", ready in " + Words.quantity(move.after().readyAtS() - move.timeS(), "s")
                + (move.overtakes() ? "; its last move was unfinished" : "");
        line(move.timeS(), "antenna command", at(move.station()) + "antenna " + move.antenna() + way + ready);
    }

    @Override
    public void antennaReady(double timeS, String station, int antenna) {
        line(timeS, "antenna ready", at(station) + "antenna " + antenna);
    }

    @Override
    public void slotStarted(double timeS, Slot slot) {
        String power = Words.quantity(slot.powerW(), "W");
        line(timeS, "slot start", slot.user() + " for " + Words.quantity(slot.lengthS(), "s") + " at " + power);
    }

    @Override
    public void slotEnded(SlotRecord slot) {
        line(slot.endS(), "slot end", slot.user() + " sent " + outcome(slot.bits(), slot.plannedBits()));
    }

    @Override
    public void taskArrived(double timeS, String user, double bits) {
        line(timeS, "task arrives", user + ", " + Words.quantity(bits, "bit"));
    }

    @Override
    public void taskEnded(TaskRecord task) {
        String age = Words.quantity(task.endS() - task.arrivalS(), "s");
        line(task.endS(), "task " + Spelling.of(task.outcome()), task.user() + ", " + age + " after it arrived");
    }

    @Override
    public void frameEnded(FrameRecord frame) {
        String bits = outcome(frame.bits(), frame.plannedBits());
        line(frame.timeS() + frame.lengthS(), "frame end", "frame " + frame.frame() + " delivered " + bits);
    }

    /** A scenario's only station needs no name. */
    private static String at(String station) {
        return station.equals(StationSpec.ONLY) ? "" : station + ": ";
    }

    private static String outcome(double bits, double plannedBits) {
        return Words.quantity(bits, "bit") + " of " + Words.quantity(plannedBits, "bit") + " planned";
    }

    private void line(double timeS, String event, String detail) {
        file.accept(String.format(Locale.ROOT, "%14.6f  %-16s %s\n", timeS, event, detail.replace('\n', ' ')));
    }
}
