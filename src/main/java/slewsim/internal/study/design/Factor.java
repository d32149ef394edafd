package slewsim.internal.study.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * A varied key.
 *
 * @param values as they were written, in that order
 */
public record Factor(String key, List<String> values) {
    private static final double DECADE = 10;

    public Factor {
        values = List.copyOf(values);
    }

    /** The value at a position as a number; NaN if it is not a finite number, or is an id such as 007. */
    public double number(int position) {
        String text = values.get(position);
        return text.matches("0\\d.*") ? Double.NaN : Ranges.finiteNumber(text);
    }

    /** Whether every value is a finite number. */
    public boolean numeric() {
        return ascending().size() == values.size();
    }

    /** The positions of the finite numbers, from the least number to the greatest. */
    public List<Integer> ascending() {
        return IntStream.range(0, values.size())
                .filter(position -> !Double.isNaN(number(position)))
                .boxed()
                .sorted(Comparator.comparingDouble(this::number))
                .toList();
    }

    /** Whether the numbers are spread more evenly on a logarithmic scale than on a linear one. */
    public boolean logarithmic() {
        double[] numbers = ascending().stream().mapToDouble(this::number).toArray();
        if (numbers.length < 2 || numbers[0] <= 0) {
            return false;
        }
        if (numbers.length == 2) {
            return numbers[1] >= DECADE * numbers[0];
        }
        return widestGap(Arrays.stream(numbers).map(FastMath::log).toArray()) < widestGap(numbers);
    }

    /** As a share of the whole span. */
    private static double widestGap(double[] ascending) {
        double widest = 0;
        for (int i = 1; i < ascending.length; i++) {
            widest = Math.max(widest, ascending[i] - ascending[i - 1]);
        }
        return widest / (ascending[ascending.length - 1] - ascending[0]);
    }
}
