package slewsim.internal.results.metrics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.StationFrame;
import slewsim.internal.sim.record.UserRecord;

/** What each user got over a run, and how evenly. A user's rate is its bits over the time that it took part. */
final class UserTotals {
    private static final double MOST_AIR_TIME = 0.9;

    private static final class Total {
        /** The most contested air time first, and of equals the first to appear. */
        static final Comparator<Total> BY_AIR =
                Comparator.<Total>comparingDouble(total -> -total.contestedS).thenComparingInt(total -> total.index);

        final String user;
        final int index;
        double bits;
        double presentS;
        double contestedS;

        Total(String user, int index) {
            this.user = user;
            this.index = index;
        }
    }

    /** Of the users who may still take part. */
    private final Map<String, Total> totals = new HashMap<>();

    /** In the order in which users appeared. Only those of retired users are filled in. */
    private final ResizableDoubleArray ratesBps = new ResizableDoubleArray();

    /** If so, a user may take all the air time just because no other needs it. */
    private final boolean airFollowsDeadlines;

    private @Nullable Total topRetired;
    private double contestedS;
    private long served;

    UserTotals(boolean airFollowsDeadlines) {
        this.airFollowsDeadlines = airFollowsDeadlines;
    }

    void add(FrameRecord frame) {
        for (StationFrame station : frame.stations()) {
            boolean contested = station.users().stream()
                            .filter(user -> user.backlogBits() > 0)
                            .count()
                    > 1;
            station.users().forEach(user -> add(user, contested ? user.slotS() : 0));
        }
        for (UserRecord user : frame.users()) {
            if (user.station().isEmpty()) {
                add(user, 0);
            }
        }
    }

    /** {@code airS} is its air time if others wanted some too, and otherwise 0. */
    private void add(UserRecord user, double airS) {
        Total total = totals.computeIfAbsent(user.id(), id -> {
            ratesBps.addElement(Double.NaN);
            return new Total(id, ratesBps.getNumElements() - 1);
        });
        total.bits += user.bits();
        total.contestedS += airS;
        contestedS += airS;
        total.presentS += user.presentS();
        served += user.slotS() > 0 ? 1 : 0;
    }

    void retire(String user) {
        Total total = totals.remove(user);
        if (total != null) {
            ratesBps.setElement(total.index, total.bits / total.presentS);
            topRetired = topRetired == null || Total.BY_AIR.compare(total, topRetired) < 0 ? total : topRetired;
        }
    }

    void report(long busyFrames, Map<Metric, Double> values, List<String> warnings) {
        double[] rates = ratesBps.getElements();
        totals.values().forEach(total -> rates[total.index] = total.bits / total.presentS);
        DoubleSummaryStatistics all = Arrays.stream(rates).summaryStatistics();
        double squares = Arrays.stream(rates).map(rate -> rate * rate).sum();
        values.put(Metric.JAIN_INDEX, all.getSum() * all.getSum() / (rates.length * squares));
        values.put(Metric.WORST_USER_RATE, rates.length == 0 ? Double.NaN : all.getMin());
        values.put(Metric.GEOMETRIC_MEAN_RATE, StatUtils.geometricMean(rates));
        Quantiles quantiles = new Quantiles();
        Arrays.stream(rates).forEach(quantiles::add);
        values.put(Metric.P5_USER_RATE, quantiles.percentile(5));
        values.put(Metric.USERS_SERVED, (double) served / busyFrames);
        reportAirTime(values, warnings);
        if (rates.length == 0) {
            warnings.add("no user is present at the start of any frame that was completed after the warm-up");
        }
    }

    private void reportAirTime(Map<Metric, Double> values, List<String> warnings) {
        Optional<Total> top = Stream.concat(Stream.ofNullable(topRetired), totals.values().stream())
                .min(Total.BY_AIR);
        double share = top.map(user -> user.contestedS / contestedS).orElse(Double.NaN);
        values.put(Metric.TOP_AIR_SHARE, share);
        if (share > MOST_AIR_TIME && !airFollowsDeadlines) {
            warnings.add(
                    top.orElseThrow().user + " takes " + Words.percent(share)
                            + " of the air time, so policies may tie on one user's link; see objective: proportional_fair and device.min_bits");
        }
    }
}
