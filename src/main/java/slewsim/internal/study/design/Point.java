package slewsim.internal.study.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;

/**
 * One combination of the varied keys' values. A study that varies nothing has one point.
 *
 * @param index its number in the study; the last factor changes fastest
 */
public record Point(List<Factor> factors, int index) {
    /** Every combination, by index. */
    public static List<Point> all(List<Factor> factors) {
        int count = factors.stream().mapToInt(factor -> factor.values().size()).reduce(1, FastMath::multiplyExact);
        return IntStream.range(0, count)
                .mapToObj(index -> new Point(factors, index))
                .toList();
    }

    /** Which of a factor's values this point has. */
    public int position(Factor factor) {
        return index / stride(factor) % factor.values().size();
    }

    public String value(Factor factor) {
        return factor.values().get(position(factor));
    }

    /** The point that differs from this one only by its position on {@code factor}. */
    public Point with(Factor factor, int position) {
        return new Point(factors, index + (position - position(factor)) * stride(factor));
    }

    /** Its values, such as "frame_s=2, seed=3", leaving out those on the given factors. */
    public String describe(Factor... except) {
        return factors.stream()
                .filter(factor -> !Arrays.asList(except).contains(factor))
                .map(factor -> factor.key() + "=" + value(factor))
                .collect(Collectors.joining(", "));
    }

    private int stride(Factor factor) {
        int stride = 1;
        for (int i = factors.size() - 1; !factors.get(i).key().equals(factor.key()); i--) {
            stride *= factors.get(i).values().size();
        }
        return stride;
    }
}
