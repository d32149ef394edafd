package slewsim.internal.results.metrics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.ResizableDoubleArray;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;

/** What each user got over a run, and how evenly. A user's rate is its bits over the time that it took part. */
final class UserTotals {
    /** A station's busiest user. */
    record Leader(String user, double airS) {}

    /** A user who may still take part. */
    private static final class Account {
        double bits;
        double presentS;
        double mostSpentJ;
        boolean empty;

        /** Whether it has had a full buffer and a weight, and whether it got any bits then. */
        boolean wants;

        boolean served;

        /** By station, in the frames in which several of its users wanted some. */
        final Map<String, Double> airS = new HashMap<>(2);
    }

    private final Map<String, Account> accounts = new HashMap<>();

    private final ResizableDoubleArray retiredBps = new ResizableDoubleArray();

    /** By station. */
    final Map<String, Leader> leaders = new LinkedHashMap<>();

    private double contestedS;
    private Optional<String> leftWithNothing = Optional.empty();

    /** What is known of the users who had bits to send. */
    boolean waited;

    boolean delivered;
    boolean offloaded;
    boolean hadFullBuffers;

    /** The batteries that ran out, in the warm-up too, and the first of them in words. */
    long emptied;

    String firstEmptied = "";

    void add(FrameRecord frame, boolean warmingUp) {
        for (UserRecord user : frame.users()) {
            Account account = accounts.computeIfAbsent(user.id(), id -> new Account());
            watchBattery(account, user, frame.timeS());
            if (!warmingUp) {
                add(account, user);
            }
        }
        for (StationFrame station : frame.stations()) {
            long waiting = station.users().stream()
                    .filter(user -> user.backlogBits() > 0)
                    .count();
            if (!warmingUp && waiting > 1) {
                station.users().forEach(user -> addAir(station.id(), user));
            }
        }
    }

    void retire(String user) {
        Account account = accounts.remove(user);
        if (account != null && account.presentS > 0) {
            retiredBps.addElement(account.bits / account.presentS);
        }
        if (account != null && account.wants && !account.served) {
            leftWithNothing =
                    Stream.concat(leftWithNothing.stream(), Stream.of(user)).min(String::compareTo);
        }
    }

    void report(Map<Metric, Double> values) {
        DoubleStream present = accounts.values().stream()
                .filter(account -> account.presentS > 0)
                .mapToDouble(account -> account.bits / account.presentS);
        double[] rates = DoubleStream.concat(DoubleStream.of(retiredBps.getElements()), present)
                .sorted()
                .toArray();
        double sum = Arrays.stream(rates).sum();
        values.put(Metric.JAIN_INDEX, sum * sum / (rates.length * StatUtils.sumSq(rates)));
        values.put(Metric.WORST_USER_RATE, StatUtils.min(rates));
        values.put(Metric.GEOMETRIC_MEAN_RATE, StatUtils.geometricMean(rates));
        values.put(Metric.P5_USER_RATE, rates.length == 0 ? Double.NaN : rates[(rates.length - 1) / 20]);
        values.put(Metric.TOP_AIR_SHARE, topAirShare());
    }

    /** How much of the air time that several wanted went to each station's busiest user. */
    double topAirShare() {
        return leaders.values().stream().mapToDouble(Leader::airS).sum() / contestedS;
    }

    /** The first by name of those who had a full buffer, and got nothing. */
    Optional<String> starved() {
        Stream<String> present = accounts.entrySet().stream()
                .filter(user -> user.getValue().wants && !user.getValue().served)
                .map(Map.Entry::getKey);
        return Stream.concat(leftWithNothing.stream(), present).min(String::compareTo);
    }

    private void add(Account account, UserRecord user) {

        account.bits += user.bits();
        account.presentS += user.presentS();
        if (user.backlogBits() > 0) {
            boolean full = Double.isInfinite(user.backlogBits());
            boolean wants = full && user.device().weight() > 0;
            account.wants |= wants;
            account.served |= wants && user.bits() > 0;
            waited = true;
            delivered |= user.bits() != 0;
            offloaded |= user.offloadedBits() > 0;
            hadFullBuffers |= full;
        }
    }

    private void addAir(String station, UserRecord user) {
        if (user.slotS() > 0) {
            contestedS += user.slotS();
            double ownS =
                    Objects.requireNonNull(accounts.get(user.id())).airS.merge(station, user.slotS(), Double::sum);
            leaders.merge(station, new Leader(user.id(), ownS), (old, own) -> own.airS > old.airS ? own : old);
        }
    }

    /**
     * A battery counts as empty once it holds less than the device has spent in a single frame, since a device that can finish
     * no task with the rest may keep it for good.
     */
    private void watchBattery(Account account, UserRecord user, double timeS) {
        boolean low = user.batteryJ() == 0 || user.batteryJ() < account.mostSpentJ * (1 - 1e-6);
        if (low && user.backlogBits() > 0 && !account.empty) {
            account.empty = true;
            firstEmptied = emptied++ == 0 ? user.id() + " at " + Words.quantity(timeS, "s") : firstEmptied;
        }
        account.mostSpentJ = Math.max(account.mostSpentJ, user.energyJ());
    }
}
