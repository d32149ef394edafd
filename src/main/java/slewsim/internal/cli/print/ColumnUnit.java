package slewsim.internal.cli.print;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Words;
import slewsim.internal.study.Estimate;

/** One unit for a whole column of estimates, so that their digits can be compared. */
record ColumnUnit(String name, double divisor) {
    private static final List<String> PREFIXES = List.of("n", "u", "m", "", "k", "M", "G", "T");
    private static final int UNPREFIXED = PREFIXES.indexOf("");

    /** The unit, with the prefix that suits the largest mean. */
    static ColumnUnit of(String unit, Stream<Estimate> column) {
        double largest = column.filter(estimate -> estimate.count() > 0)
                .mapToDouble(estimate -> FastMath.abs(estimate.mean()))
                .max()
                .orElse(0);
        if (largest == 0 || unit.isEmpty() || unit.equals("deg")) {
            return new ColumnUnit(unit, 1);
        }
        int least = unit.startsWith("bit") ? 0 : -UNPREFIXED;
        int most = unit.equals("s") ? 0 : PREFIXES.size() - 1 - UNPREFIXED;
        int thousands = FastMath.max(least, FastMath.min((int) FastMath.floor(FastMath.log10(largest) / 3), most));
        return new ColumnUnit(PREFIXES.get(UNPREFIXED + thousands) + unit, FastMath.pow(1000.0, thousands));
    }

    /** Such as "257.1 +/- 0.31 Mbit/s". */
    String text(Estimate estimate) {
        if (estimate.count() == 0) {
            return "n/a";
        }
        String spread = estimate.count() == 1 ? "" : " +/- " + Decimal.rounded(estimate.halfWidth() / divisor, 2);
        String mean = Decimal.rounded(estimate.mean() / divisor, 4);
        boolean nearlyAll = name.isEmpty() && mean.equals("1") && Words.isShortOfAll(estimate.mean());
        return ((nearlyAll ? ">0.9999" : mean) + spread + " " + name).strip();
    }
}
