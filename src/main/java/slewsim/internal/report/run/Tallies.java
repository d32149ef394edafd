package slewsim.internal.report.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import slewsim.internal.numeric.Decibels;

/**
 * What a table holds that has a row for each frame and user, or station: totals for the first to appear, and the course
 * over time for as many of the first as fit in a page.
 */
final class Tallies {
    /** Something that a row tells. */
    enum Quantity {
        /** Over the time that the user took part. */
        USER_RATE,
        /** 1 if the user sent. It is not charted. */
        SERVED,
        RATE,
        USERS,
        /** Over the noise. It is averaged as a power, and shown in decibels. */
        INTERFERENCE;

        /** A value as it is shown; NaN for no interference at all. */
        double shown(double value) {
            return this != INTERFERENCE ? value : value > 0 ? Decibels.of(value) : Double.NaN;
        }

        private double read(SavedRow row) {
            return switch (this) {
                case USER_RATE -> row.number("bits");
                case SERVED -> row.number("slot_s") > 0 ? 1 : 0;
                case RATE -> row.number("rate_bps");
                case USERS -> row.number("users");
                case INTERFERENCE -> Decibels.toLinear(row.number("interference_db", Double.NEGATIVE_INFINITY));
            };
        }
    }

    /** One user or station. The totals leave out the warm-up. */
    static final class Tally {
        final String id;

        /** Empty for one that is not charted. */
        final Map<Quantity, Series> overTime = new EnumMap<>(Quantity.class);

        long frames;
        private final Map<Quantity, Double> sums = new EnumMap<>(Quantity.class);
        private double weight;

        private Tally(String id) {
            this.id = id;
        }

        double sum(Quantity quantity) {
            return sums.getOrDefault(quantity, 0.0);
        }

        /** As it is shown; NaN without a frame. */
        double mean(Quantity quantity) {
            return quantity.shown(sum(quantity) / weight);
        }

        private int bins() {
            return overTime.isEmpty()
                    ? 0
                    : overTime.values().iterator().next().bins().size();
        }
    }

    static final List<Quantity> OF_STATIONS = List.of(Quantity.RATE, Quantity.USERS, Quantity.INTERFERENCE);
    private static final Kind USERS = new Kind("user", List.of(Quantity.USER_RATE, Quantity.SERVED), 2000, 400, 80_000);
    private static final Kind STATIONS = new Kind("station", OF_STATIONS, Integer.MAX_VALUE, 200, 12_000);

    /** A table's column of ids, its quantities, and how much of it a page can hold. */
    private record Kind(String id, List<Quantity> quantities, int mostListed, int mostCharted, int mostBins) {}

    /** How many frames a bin has. */
    final long step;

    private final Kind kind;
    private final Map<String, Tally> listed = new LinkedHashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Deque<Tally> charted = new ArrayDeque<>();
    private long bins;
    private long frame;

    /** {@code most} are in any one frame. */
    private Tallies(Kind kind, Path file, long rows, long most, FrameSeries run, long warmupFrames) {
        this.kind = kind;
        step = Math.max(
                run.step, Series.stepFor(run.frames, kind.mostBins / Math.min(Math.max(1, most), kind.mostCharted)));
        SavedRow.read(file, rows, row -> {
            frame = row.frame(frame, run.frames - 1);
            String id = row.text(kind.id);
            Tally tally = ids.add(id) && listed.size() < kind.mostListed ? admit(id) : listed.get(id);
            if (tally != null) {
                add(tally, row, frame >= warmupFrames);
            }
        });
    }

    static Tallies ofUsers(Path file, FrameSeries run, long warmupFrames) {
        return new Tallies(USERS, file, run.userRows, run.mostUsers, run, warmupFrames);
    }

    /** A table of sites may be gone, so the stations are counted in the results. */
    static Tallies ofStations(Path file, FrameSeries run, long warmupFrames) {
        long count = (long) Math.ceil(Math.max(1.0, (double) SavedRow.read(file, row -> {}) / run.frames));
        return new Tallies(STATIONS, file, count * run.frames, count, run, warmupFrames);
    }

    /** How many there are in all. */
    int count() {
        return ids.size();
    }

    List<Tally> listed() {
        return List.copyOf(listed.values());
    }

    private Tally admit(String id) {
        Tally tally = new Tally(id);
        if (charted.size() == listed.size() && charted.size() < kind.mostCharted) {
            kind.quantities.forEach(quantity -> tally.overTime.put(quantity, new Series(step)));
            tally.overTime.remove(Quantity.SERVED);
            charted.addLast(tally);
        }
        listed.put(id, tally);
        return tally;
    }

    /** It gives up the series of the latest to appear, if there is no room for this row. */
    private void add(Tally tally, SavedRow row, boolean counts) {
        double weight = kind.equals(USERS) ? row.number("present_s") : 1;
        tally.frames += counts ? 1 : 0;
        tally.weight += counts ? weight : 0;
        bins -= tally.bins();
        for (Quantity quantity : kind.quantities) {
            double amount = quantity.read(row);
            tally.sums.merge(quantity, counts ? amount : 0, Double::sum);
            Series series = tally.overTime.get(quantity);
            if (series != null) {
                series.add(frame, amount / weight, weight);
            }
        }
        bins += tally.bins();
        while (bins > kind.mostBins) {
            bins -= charted.getLast().bins();
            charted.removeLast().overTime.clear();
        }
    }
}
