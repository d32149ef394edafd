package slewsim.internal.trace.sample;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Rows of numbers, at 8 bytes a number. Column 0 is a time. The rows lie in blocks, so that a short series is one small
 * array, and a long one grows without being copied.
 */
public final class TimeSeries {
    private static final int BLOCK_BITS = 12;
    private static final int BLOCK_ROWS = 1 << BLOCK_BITS;

    private final int width;
    private double[][] blocks;
    private int size;

    public TimeSeries(int width) {
        this.width = width;
        blocks = new double[][] {new double[2 * width]};
    }

    public int size() {
        return size;
    }

    public double get(int row, int column) {
        return blocks[row >> BLOCK_BITS][offset(row) + column];
    }

    void set(int row, int column, double value) {
        blocks[row >> BLOCK_BITS][offset(row) + column] = value;
    }

    public void add(double... row) {
        int block = size >> BLOCK_BITS;
        if (block == blocks.length) {
            blocks = Arrays.copyOf(blocks, block + 1);
            blocks[block] = new double[0];
        }
        if (offset(size) == blocks[block].length) {
            int rows = size % BLOCK_ROWS + size / 4 + 4;
            blocks[block] = Arrays.copyOf(blocks[block], Math.min(BLOCK_ROWS, rows) * width);
        }
        System.arraycopy(row, 0, blocks[block], offset(size++), width);
    }

    /**
     * Puts the rows in time order. Rows of one time keep their order. Spare room is freed.
     *
     * @param mayRunBackwards whether a table that is wholly in falling order is simply to be turned over instead
     * @return for each row, where it went
     */
    public int[] sort(boolean mayRunBackwards) {
        int last = blocks.length - 1;
        blocks[last] = Arrays.copyOf(blocks[last], (size - last * BLOCK_ROWS) * width);
        int[] places = new int[size];
        double[] values = new double[size];
        Arrays.setAll(values, row -> get(row, 0) + 0.0);
        if (IntStream.range(1, size).allMatch(row -> values[row - 1] <= values[row])) {
            Arrays.setAll(places, row -> row);
            return places;
        }
        boolean backwards = mayRunBackwards && IntStream.range(1, size).allMatch(row -> values[row - 1] >= values[row]);
        Arrays.setAll(places, backwards ? row -> size - 1 - row : ranks(values));
        for (int column = 0; column < width; column++) {
            for (int row = 0; row < size; row++) {
                values[places[row]] = get(row, column);
            }
            for (int row = 0; row < size; row++) {
                set(row, column, values[row]);
            }
        }
        return places;
    }

    private int offset(int row) {
        return row % BLOCK_ROWS * width;
    }

    /** Each row's place in a stable sort, if they are asked for in their order. The JDK's own would box them, at several times the memory. */
    private static IntUnaryOperator ranks(double[] times) {
        double[] sorted = times.clone();
        Arrays.sort(sorted);
        // Equal times are all found at one index, which holds the next free place among them.
        int[] free = new int[sorted.length];
        for (int place = sorted.length - 1; place >= 0; place--) {
            free[Arrays.binarySearch(sorted, sorted[place])] = place;
        }
        return row -> free[Arrays.binarySearch(sorted, times[row])]++;
    }
}
