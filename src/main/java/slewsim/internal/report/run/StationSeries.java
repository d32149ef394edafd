package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decibels;
import slewsim.internal.results.store.Json;

/**
 * What a network's table of stations holds: every station's totals, and the course over time of the first {@value
 * #MOST_CHARTED}.
 */
final class StationSeries {
    private static final int MOST_CHARTED = 200;
    private static final int MOST_BINS_IN_ALL = 12_000;

    /** What is shown of each station. */
    enum Quantity {
        RATE,
        USERS,

        /** Over the noise. It is averaged as a power, and shown in decibels. */
        INTERFERENCE;

        /** A value as it is shown; NaN for no interference at all. */
        double shown(double value) {
            if (this != INTERFERENCE) {
                return value;
            }
            return value > 0 ? Decibels.of(value) : Double.NaN;
        }

        private double read(SavedRow row) {
            return switch (this) {
                case RATE -> row.number("rate_bps");
                case USERS -> row.number("users");
                case INTERFERENCE -> {
                    double decibels = row.optionalNumber("interference_db");
                    yield Double.isNaN(decibels) ? 0 : Decibels.toLinear(decibels);
                }
            };
        }
    }

    /** One station. The totals leave out the warm-up. */
    static final class Tally {
        final String id;

        /** Empty for a station that is not charted. */
        final Map<Quantity, Series> overTime = new EnumMap<>(Quantity.class);

        private final Map<Quantity, Double> sums = new EnumMap<>(Quantity.class);
        private long frames;

        private Tally(String id) {
            this.id = id;
        }

        /** As it is shown. */
        double mean(Quantity quantity) {
            return quantity.shown(sums.getOrDefault(quantity, 0.0) / frames);
        }

        Json toJson() {
            Json json = new Json().with("id", id);
            for (Quantity quantity : Quantity.values()) {
                Optional<Json> course =
                        Optional.ofNullable(overTime.get(quantity)).map(series -> series.means(quantity::shown));
                json.with(
                        Spelling.of(quantity),
                        new Json().with("mean", mean(quantity)).with("overTime", course));
            }
            return json;
        }
    }

    private final long step;
    private final long warmupFrames;
    private final Map<String, Tally> stations = new LinkedHashMap<>();
    private long frame;

    private StationSeries(long step, long warmupFrames) {
        this.step = step;
        this.warmupFrames = warmupFrames;
    }

    /** {@code count} is the number of stations. */
    static StationSeries read(Path file, long count, FrameSeries run, long warmupFrames) {
        long binsEach = MOST_BINS_IN_ALL / Math.min(count, MOST_CHARTED);
        StationSeries series =
                new StationSeries(Math.max(run.step(), Series.stepFor(run.frames(), binsEach)), warmupFrames);
        SavedRow.read(file, count * run.frames(), row -> series.add(row, run.frames() - 1));
        return series;
    }

    /** With the number of frames in a bin. */
    Json toJson() {
        return new Json().with("step", step).with("stations", all().stream().map(Tally::toJson));
    }

    List<Tally> all() {
        return List.copyOf(stations.values());
    }

    private void add(SavedRow row, long lastFrame) {
        frame = row.frame(frame, lastFrame);
        Tally station = stations.computeIfAbsent(row.text("station"), this::admit);
        boolean counts = frame >= warmupFrames;
        station.frames += counts ? 1 : 0;
        for (Quantity quantity : Quantity.values()) {
            double value = quantity.read(row);
            station.sums.merge(quantity, counts ? value : 0, Double::sum);
            Series series = station.overTime.get(quantity);
            if (series != null) {
                series.add(frame, value);
            }
        }
    }

    private Tally admit(String id) {
        Tally station = new Tally(id);
        if (stations.size() < MOST_CHARTED) {
            Stream.of(Quantity.values()).forEach(quantity -> station.overTime.put(quantity, new Series(step)));
        }
        return station;
    }
}
