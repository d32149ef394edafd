package slewsim.bench;

import slewsim.internal.numeric.Decimal;
import slewsim.internal.results.metrics.Words;

/** Prints a Markdown table of measurements. */
final class Table {
    private Table() {}

    static String time(double seconds) {
        return Words.quantity(Double.parseDouble(Decimal.rounded(seconds, 2)), "s");
    }

    static String ratio(double ratio) {
        return Decimal.rounded(ratio, 3) + " ×";
    }

    static void header(String... cells) {
        System.out.println();
        row(cells);
        System.out.println("|---".repeat(cells.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
