package slewsim.internal.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How names are spelled in files, and which known name a misspelled one was meant to be. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u200b\\ufeff]");

    private Spelling() {}

    /** A constant's name in lower case. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** The user's text in quotes, cut short and with what cannot be seen spelled out, to stand in a message. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + visible(shown) + "'";
    }

    /** With what cannot be seen spelled out, so that it neither breaks a line nor commands a terminal. */
    public static String visible(String text) {
        return UNSEEN.matcher(text)
                .replaceAll(sign -> Matcher.quoteReplacement(escape(sign.group().charAt(0))));
    }

    private static String escape(char sign) {
        return switch (sign) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(sign);
        };
    }

    /** "did you mean 'x'? Allowed: ..." or, if nothing is near, just "allowed: ...". */
    public static String advice(String written, Collection<String> known) {
        return nearest(written, known)
                        .map(name -> "did you mean '" + name + "'? Allowed: ")
                        .orElse("allowed: ")
                + String.join(", ", known);
    }

    /** The known name that is a slip of the keys away, or that only adds a unit to what was written, or spells it out. */
    public static Optional<String> nearest(String written, Collection<String> known) {
        String typed = written.toLowerCase(Locale.ROOT).replace('-', '_').replace(' ', '_');
        if (typed.length() > LONGEST_QUOTE) {
            return Optional.empty();
        }
        String start = typed.length() < 3 ? typed + "_" : typed;
        return known.stream()
                .filter(name -> name.startsWith(start) || distance(typed, name) <= (name.length() + 2) / 3)
                .min(Comparator.comparingInt(name -> name.startsWith(start)
                        ? Math.min(distance(typed, name), name.startsWith(typed + "_") ? 1 : 2)
                        : distance(typed, name)));
    }

    /** Levenshtein's distance. */
    private static int distance(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
