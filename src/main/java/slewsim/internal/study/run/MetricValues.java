package slewsim.internal.study.run;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import slewsim.internal.results.metrics.Metric;

/** An immutable map of metrics, in their order, at 10 bytes a value. A study holds one for each of its runs. */
final class MetricValues extends AbstractMap<Metric, Double> implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<Metric> METRICS = List.of(Metric.values());

    private final short[] ordinals;
    private final double[] values;

    MetricValues(Map<Metric, Double> given) {
        ordinals = new short[given.size()];
        values = new double[given.size()];
        int count = 0;
        for (short ordinal = 0; ordinal < METRICS.size(); ordinal++) {
            Double value = given.get(METRICS.get(ordinal));
            if (value != null) {
                ordinals[count] = ordinal;
                values[count++] = value;
            }
        }
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The ordinals never leave this build.
    public @Nullable Double get(Object key) {
        int index = key instanceof Metric metric ? Arrays.binarySearch(ordinals, (short) metric.ordinal()) : -1;
        return index < 0 ? null : values[index];
    }

    @Override
    public Set<Map.Entry<Metric, Double>> entrySet() {
        Map<Metric, Double> entries = new EnumMap<>(Metric.class);
        for (int i = 0; i < values.length; i++) {
            entries.put(METRICS.get(ordinals[i]), values[i]);
        }
        return Collections.unmodifiableMap(entries).entrySet();
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }
}
