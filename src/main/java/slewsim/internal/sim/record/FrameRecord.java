package slewsim.internal.sim.record;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import slewsim.internal.sim.record.StationFrame.ServerLoad;
import slewsim.policy.Plan;
import slewsim.policy.SlotFit;

/**
 * A frame as it turned out, in the whole network.
 *
 * @param users all who took part, in the world's order, also those that no station served
 */
public record FrameRecord(
        long frame, double timeS, double lengthS, List<StationFrame> stations, List<UserRecord> users) {
    /** The mode of a frame in which the stations that have users differ in theirs. */
    public static final String MIXED = "mixed";

    /** The first station's plan. */
    public Plan plan() {
        return stations.get(0).plan();
    }

    /** The mode of the stations that have users. */
    public String mode() {
        String mode = FrameStart.IDLE;
        for (StationFrame station : stations) {
            if (!station.users().isEmpty()) {
                String own = station.plan().mode();
                mode = mode.equals(FrameStart.IDLE) || mode.equals(own) ? own : MIXED;
            }
        }
        return mode;
    }

    /** How many stations' plans are of a kind. */
    public int plans(Predicate<Plan> kind) {
        return (int) sum(stations, station -> kind.test(station.plan()) ? 1 : 0);
    }

    /** Whether every plan expects to meet its users' minimums. */
    public boolean feasible() {
        return plans(Plan::feasible) == stations.size();
    }

    /** Of the plans' tightest slots, the one whose rotation takes the largest share of it. */
    public Optional<SlotFit> tightestSlot() {
        return stations.stream()
                .flatMap(station -> station.plan().tightestSlot().stream())
                .max(Comparator.comparingDouble(fit -> fit.rotationS() / fit.slotS()));
    }

    public double plannedBits() {
        return sum(stations, StationFrame::plannedBits) + unservedBits();
    }

    public double idealBits() {
        return sum(stations, StationFrame::idealBits) + unservedBits();
    }

    /** As a mean over the stations. */
    public double turningS() {
        return mean(StationFrame::turningS);
    }

    /** As a mean over the stations. */
    public double turnedRad() {
        return mean(StationFrame::turnedRad);
    }

    public double motorEnergyJ() {
        return sum(stations, StationFrame::motorEnergyJ);
    }

    /** The servers' mean utilisation, and their backlogs together. */
    public ServerLoad server() {
        return new ServerLoad(
                mean(station -> station.server().utilisation()),
                sum(stations, station -> station.server().backlogBits()));
    }

    /** The bits delivered to all users. */
    public double bits() {
        return sum(UserRecord::bits);
    }

    public double rateBps() {
        return bits() / lengthS;
    }

    /** How many users were left below their minimum. */
    public long minimumsMissed() {
        return (long) sum(user -> user.missedMinimum() ? 1 : 0);
    }

    /** The bits of tasks that were waiting at the devices when the frame began. */
    public double backlogBits() {
        return sum(user -> Double.isFinite(user.backlogBits()) ? user.backlogBits() : 0);
    }

    /** A quantity summed over the users. */
    public double sum(ToDoubleFunction<UserRecord> part) {
        return sum(users, part);
    }

    static <T> double sum(List<T> items, ToDoubleFunction<T> part) {
        double sum = 0;
        for (T item : items) {
            sum += part.applyAsDouble(item);
        }
        return sum;
    }

    private double mean(ToDoubleFunction<StationFrame> part) {
        return sum(stations, part) / stations.size();
    }

    /** What users computed during their handovers, which no plan or policy could change. */
    private double unservedBits() {
        return sum(user -> user.station().isEmpty() ? user.bits() : 0);
    }
}
