package slewsim.internal.results.metrics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.ResizableDoubleArray;
import slewsim.internal.sim.record.FrameRecord;
import slewsim.internal.sim.record.UserRecord;

/** What each user got over a run, and how evenly. A user's rate is its bits over the time that it took part. */
final class UserTotals {
    private static final class Total {
        final int index;
        double bits;
        double presentS;

        Total(int index) {
            this.index = index;
        }
    }

    /** Of the users who may still take part. */
    private final Map<String, Total> totals = new HashMap<>();

    /** In the order in which users appeared. Only those of retired users are filled in. */
    private final ResizableDoubleArray ratesBps = new ResizableDoubleArray();

    private long served;

    void add(FrameRecord frame) {
        frame.users().forEach(this::add);
    }

    private void add(UserRecord user) {
        Total total = totals.computeIfAbsent(user.id(), id -> {
            ratesBps.addElement(Double.NaN);
            return new Total(ratesBps.getNumElements() - 1);
        });
        total.bits += user.bits();
        total.presentS += user.presentS();
        served += user.slotS() > 0 ? 1 : 0;
    }

    void retire(String user) {
        Total total = totals.remove(user);
        if (total != null) {
            ratesBps.setElement(total.index, total.bits / total.presentS);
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
        if (rates.length == 0) {
            warnings.add("no user is present at the start of any frame that was completed after the warm-up");
        }
    }
}
