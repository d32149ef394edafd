package slewsim.internal.results.metrics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import slewsim.internal.numeric.Decimal;
import slewsim.policy.SlotFit;

/** Quantities and reasons as people read them. */
public final class Words {
    private static final List<String> PREFIXES = List.of("n", "u", "m", "", "k", "M", "G", "T");
    private static final int UNPREFIXED = 3;
    private static final double ROUNDING = 1e-9;

    private Words() {}

    /** A value to four digits with an SI prefix, such as "41.2 ms" or "257.1 Mbit/s". */
    public static String quantity(double value, String unit) {
        int prefix = UNPREFIXED;
        double scaled = value;
        for (; Math.abs(scaled) >= 999.95 && prefix < PREFIXES.size() - 1 && !unit.equals("s"); prefix++) {
            scaled /= 1000;
        }
        for (; scaled != 0 && Math.abs(scaled) < 0.99995 && prefix > 0; prefix--) {
            scaled *= 1000;
        }
        return Decimal.rounded(scaled, 4) + " " + PREFIXES.get(prefix) + unit;
    }

    /** A share as a percentage with one decimal, which says all or none only if it is so; "n/a" if it is undefined. */
    public static String percent(double share) {
        if (Double.isNaN(share)) {
            return "n/a";
        }
        String text = String.format(Locale.ROOT, "%.1f%%", 100 * share).replace("-0.0%", "0.0%");
        if (text.equals("100.0%") && isShortOfAll(share)) {
            return ">99.9%";
        }
        return text.equals("0.0%") && share > ROUNDING ? "<0.1%" : text;
    }

    /** Whether a share is below 1 by more than rounding. */
    public static boolean isShortOfAll(double share) {
        return share < 1 - ROUNDING;
    }

    /** "1 user", "4 users". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** The warning that is due if the array would receive this share of a user's transmit power. */
    public static Optional<String> excessPower(String user, double receivedShare) {
        return receivedShare > 1
                ? Optional.of("the array would receive " + Decimal.rounded(receivedShare, 3) + " times the power that "
                        + user + " sends, which is impossible; the antennas' gains add up only far from the array,"
                        + " so move the users away, or use fewer antennas or a lower gain")
                : Optional.empty();
    }

    /** Why a frame has its mode, such as "u2's slot is 41 ms; turning takes 180 ms". */
    public static String reason(String mode, SlotFit fit) {
        String facts = fit.user() + "'s slot is " + quantity(fit.slotS(), "s") + "; turning takes "
                + quantity(fit.rotationS(), "s");
        if (!fit.fits()) {
            return facts;
        }
        return (mode.equals("dynamic") ? "every rotation fits" : "every rotation fits, but static predicts more")
                + " (tightest: " + facts + ")";
    }
}
