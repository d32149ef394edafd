package slewsim.internal.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import slewsim.internal.results.store.Json;

/** A quantity over a run, thinned to the mean and the extremes of each bin of {@code step} frames. */
final class Series {
    private static final int THINNED_DIGITS = 7;

    /** The frames of one bin. Its values are NaN until one is added. */
    static final class Bin {
        double weight;
        double mean = Double.NaN;
        double low = Double.NaN;
        double high = Double.NaN;

        private void add(double moreWeight, double value, double least, double most) {
            boolean first = weight == 0;
            weight += moreWeight;
            mean = first ? value : mean + (value - mean) * moreWeight / weight;
            low = first ? least : Math.min(low, least);
            high = first ? most : Math.max(high, most);
        }
    }

    final long step;
    private final List<Bin> bins = new ArrayList<>();
    private long firstBin;
    private long lastMarked = -1;

    Series(long step) {
        this.step = step;
    }

    /** The fewest frames to a bin that give a run no more than {@code mostBins}. */
    static long stepFor(long frames, long mostBins) {
        return (frames + mostBins - 1) / mostBins;
    }

    /** Adds a frame's value. Frames must come in order; a NaN is left out. */
    void add(long frame, double value) {
        add(frame, value, 1);
    }

    void add(long frame, double value, double weight) {
        if (!Double.isNaN(value) && weight > 0) {
            binOf(frame).add(weight, value, value, value);
        }
    }

    /** Counts a frame if something held in it, and only once. */
    void mark(long frame, boolean held) {
        if (held && frame > lastMarked) {
            lastMarked = frame;
            add(frame, 1);
        }
    }

    /** The same series in bins that are {@code factor} times as long. */
    Series coarser(long factor) {
        Series coarse = new Series(step * factor);
        for (int i = 0; i < bins.size(); i++) {
            Bin bin = bins.get(i);
            if (bin.weight > 0) {
                coarse.binOf(startFrame(i)).add(bin.weight, bin.mean, bin.low, bin.high);
            }
        }
        return coarse;
    }

    /** The share of each bin's frames that were {@linkplain #mark marked}. */
    Series shares(long frames) {
        Series shares = new Series(step);
        for (int i = 0; i < bins.size(); i++) {
            shares.add(startFrame(i), bins.get(i).weight / Math.min(step, frames - startFrame(i)));
        }
        return shares;
    }

    /** From the first that has a value to the last. */
    List<Bin> bins() {
        return bins;
    }

    long startFrame(int index) {
        return (firstBin + index) * step;
    }

    /** As {@code series.js} reads it. Unless it is thinned, the values are exact, and have no extremes. */
    Json toJson() {
        return means(mean -> mean)
                .withIf(step > 1, "low", values(bin -> bin.low))
                .withIf(step > 1, "high", values(bin -> bin.high));
    }

    /** The means alone, as {@code shown} gives them. */
    Json means(DoubleUnaryOperator shown) {
        return new Json().with("first", firstBin).with("mean", values(bin -> shown.applyAsDouble(bin.mean)));
    }

    private DoubleStream values(ToDoubleFunction<Bin> part) {
        return bins.stream().mapToDouble(part).map(value -> step == 1 ? value : Json.brief(value, THINNED_DIGITS));
    }

    private Bin binOf(long frame) {
        if (bins.isEmpty()) {
            firstBin = frame / step;
        }
        while (startFrame(bins.size()) <= frame) {
            bins.add(new Bin());
        }
        return bins.get(bins.size() - 1);
    }
}
