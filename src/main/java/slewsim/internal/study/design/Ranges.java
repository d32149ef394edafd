package slewsim.internal.study.design;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hipparchus.util.FastMath;
import slewsim.internal.input.Node;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Value;
import slewsim.internal.numeric.Decimal;

/** Ranges of values to vary a key over: {@code FROM..TO:COUNT}, evenly spaced, and {@code FROM..TO:COUNT:log}. */
final class Ranges {
    private static final String NUMBER = "[-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d+)?";

    private static final Pattern RANGE = Pattern.compile("(" + NUMBER + ")\\.\\.(" + NUMBER + "):(\\d{1,9})(:log)?");

    /** How a range starts, in this notation or in another tool's. */
    private static final Pattern ATTEMPT = Pattern.compile(NUMBER + "(\\.\\.|:" + NUMBER + ":).*");

    private static final int MAX_COUNT = 10_000;

    /** Values are rounded, so that what is run is what the tables show. */
    private static final int LINEAR_DIGITS = 12;

    private static final int LOG_DIGITS = 4;

    private Ranges() {}

    /** The values that an item stands for: those of a range, or else itself. */
    static List<Node> expand(Value item) {
        Node scalar = item.node();
        if (!ATTEMPT.matcher(scalar.text()).matches()) {
            return List.of(item.node());
        }
        Matcher range = RANGE.matcher(scalar.text());
        if (!range.matches()) {
            throw item.expected("a range as FROM..TO:COUNT or FROM..TO:COUNT:log, such as 60..6000:5:log");
        }
        double from = Numbers.orNaN(range.group(1));
        double to = Numbers.orNaN(range.group(2));
        int count = Integer.parseInt(range.group(3));
        boolean log = range.group(4) != null;
        if (count < 2 || count > MAX_COUNT || !Double.isFinite(to - from)) {
            throw item.expected("a range of 2 to " + MAX_COUNT + " values between finite ends");
        }
        if (log && (from <= 0 || to <= 0)) {
            throw item.error("a logarithmic range needs both ends above 0; list 0 beside it, as in 0,1..8:4:log");
        }
        List<Node> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String text = i == 0 || i == count - 1
                    ? Decimal.exact(i == 0 ? from : to)
                    : log
                            ? Decimal.rounded(from * FastMath.pow(to / from, i / (count - 1.0)), LOG_DIGITS)
                            : linear(from, to, i, count - 1);
            values.add(new Node.Scalar(text, false, scalar.place()));
        }
        return values;
    }

    /** In decimal arithmetic, so that a step that should land on 0 does. */
    private static String linear(double from, double to, int step, int steps) {
        BigDecimal sum = decimal(from)
                .multiply(BigDecimal.valueOf(steps - (long) step))
                .add(decimal(to).multiply(BigDecimal.valueOf(step)));
        return Decimal.exact(sum.divide(BigDecimal.valueOf(steps), new MathContext(LINEAR_DIGITS))
                .doubleValue());
    }

    private static BigDecimal decimal(double number) {
        return new BigDecimal(Decimal.exact(number));
    }
}
