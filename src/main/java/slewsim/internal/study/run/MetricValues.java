package slewsim.internal.study.run;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.metrics.Metric;

/** An immutable map of metrics, in their order, at 8 bytes a value. A study holds one for each of its runs. */
@SuppressWarnings("EnumOrdinal") // The ordinals never leave this build.
final class MetricValues extends AbstractMap<Metric, Double> implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<Metric> METRICS = List.of(Metric.values());

    /** A bit for each metric that has a value. */
    private final long present;

    private final double[] values;

    MetricValues(Map<Metric, Double> given) {
        present = given.keySet().stream().mapToLong(MetricValues::bit).sum();
        values = new double[given.size()];
        given.forEach((metric, value) -> values[place(metric)] = value);
    }

    @Override
    public boolean containsKey(Object key) {
        return key instanceof Metric metric && (present & bit(metric)) != 0;
    }

    @Override
    public @Nullable Double get(Object key) {
        return containsKey(key) ? values[place((Metric) key)] : null;
    }

    @Override
    public Set<Map.Entry<Metric, Double>> entrySet() {
        Map<Metric, Double> entries = new EnumMap<>(Metric.class);
        METRICS.stream().filter(this::containsKey).forEach(metric -> entries.put(metric, values[place(metric)]));
        return Collections.unmodifiableMap(entries).entrySet();
    }

    private int place(Metric metric) {
        return Long.bitCount(present & (bit(metric) - 1));
    }

    private static long bit(Metric metric) {
        return 1L << Objects.checkIndex(metric.ordinal(), Long.SIZE);
    }
}
