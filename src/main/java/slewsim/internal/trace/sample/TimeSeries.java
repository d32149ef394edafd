package slewsim.internal.trace.sample;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Rows of numbers in plain arrays, at 8 bytes a number. Column 0 is a time. */
public final class TimeSeries {
    private final double[][] columns;
    private int size;

    public TimeSeries(int width) {
        columns = new double[width][2];
    }

    public int size() {
        return size;
    }

    public double get(int row, int column) {
        return columns[column][row];
    }

    void set(int row, int column, double value) {
        columns[column][row] = value;
    }

    public void add(double... row) {
        if (size == columns[0].length) {
            resize(size + size / 4 + 4);
        }
        for (int column = 0; column < row.length; column++) {
            columns[column][size] = row[column];
        }
        size++;
    }

    /**
     * Puts the rows in time order. Rows of one time keep their order.
     *
     * @param mayRunBackwards whether a table that is wholly in falling order is simply to be turned over instead
     * @return for each row, where it went
     */
    public int[] sort(boolean mayRunBackwards) {
        int[] places = placesInOrder(mayRunBackwards);
        rearrange(places, size);
        return places;
    }

    /** Moves each row to its place in a table of {@code newSize} rows, or drops it if that is negative. */
    void rearrange(int[] places, int newSize) {
        for (int column = 0; column < columns.length; column++) {
            double[] moved = new double[newSize];
            for (int row = 0; row < size; row++) {
                if (places[row] >= 0) {
                    moved[places[row]] = columns[column][row];
                }
            }
            columns[column] = moved;
        }
        size = newSize;
    }

    private void resize(int capacity) {
        for (int column = 0; column < columns.length; column++) {
            columns[column] = Arrays.copyOf(columns[column], capacity);
        }
    }

    private int[] placesInOrder(boolean mayRunBackwards) {
        double[] times = columns[0];
        if (IntStream.range(1, size).allMatch(row -> times[row - 1] <= times[row])) {
            return IntStream.range(0, size).toArray();
        }
        if (mayRunBackwards && IntStream.range(1, size).allMatch(row -> times[row - 1] >= times[row])) {
            return IntStream.range(0, size).map(row -> size - 1 - row).toArray();
        }
        return TimeOrder.places(times, size);
    }
}
