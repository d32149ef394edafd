package slewsim.internal.study.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Numbers;

/**
 * A varied key.
 *
 * @param values as they were written, in that order
 * @param numbers each as a number; NaN if it is not a finite number, or is an id such as 007
 */
public record Factor(String key, List<String> values, List<Double> numbers) {
    private static final double DECADE = 10;

    public Factor(String key, List<String> values) {
        this(
                key,
                List.copyOf(values),
                values.stream()
                        .map(text -> text.matches("0\\d.*") ? Double.NaN : Numbers.orNaN(text))
                        .toList());
    }

    public double number(int position) {
        return numbers.get(position);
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
        double[] rising = ascending().stream().mapToDouble(this::number).toArray();
        if (rising.length < 2 || rising[0] <= 0) {
            return false;
        }
        return rising.length == 2
                ? rising[1] >= DECADE * rising[0]
                : widestGap(Arrays.stream(rising).map(FastMath::log).toArray()) < widestGap(rising);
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
