package slewsim.internal.radio.antenna.file;

import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Pattern;
import slewsim.internal.input.Spelling;
import slewsim.internal.numeric.Decibels;

/**
 * The name of one of a grid's columns.
 *
 * @param name in lower case, without blanks, and without the variables that HFSS writes after a dash
 */
record Heading(int column, String text, String name) {
    private static final String ANGLE_UNIT = "[-(\\[/]?(in)?(degs?\\.?|degrees?|°|rads?\\.?|radians?)?[)\\]]?";
    private static final String GAIN = "(total|abs)?(reali[sz]ed)?(gain|dir|directivity)(total)?";
    private static final String DB = "[-(\\[/]?(in)?db(ic?|d)?[)\\]]?";
    private static final Pattern UNIT = Pattern.compile(ANGLE_UNIT + "|" + DB + "|[(\\[]?([kmg]?hz|lin(ear)?)[)\\]]?");
    private static final Pattern MINUS_INFINITY = Pattern.compile("(?i)-(inf(inity)?|∞)");
    private static final Pattern THETA = Pattern.compile("(theta|θ)" + ANGLE_UNIT);
    private static final Pattern PHI = Pattern.compile("(phi|φ|ϕ)" + ANGLE_UNIT);

    /** CST's, HFSS's, FEKO's and a plain table's names for the gain of both polarisations together, in dB. */
    private static final Pattern TOTAL_DB = Pattern.compile("abs\\((grlz|dir\\.?|[a-z.]*gain)\\)[(\\[]db[id]?[)\\]]"
            + "|abs\\((?!theta|phi|left|right|hori|vert|copol|cross|alpha|epsil|azim|elev)[^)]*+\\)\\[db[id]\\]"
            + "|db(10)?\\(\\w*(gain|dir|directivity)total\\)\\d*+(\\[\\])?"
            + "|(reali[sz]ed)?(gain|directivity)\\(total\\)"
            + "|" + GAIN + "(" + DB + ")?|g?" + DB);

    /** The same as a ratio. HFSS names it as it does a gain in dB, but without dB( ); CST leaves its unit blank. */
    private static final Pattern TOTAL_RATIO =
            Pattern.compile("((abs|mag)\\()?(reali[sz]ed)?(gain|dir|directivity)total\\)?\\d*+(\\[\\])?"
                    + "|abs\\((grlz|dir\\.?|[a-z.]*gain)\\)\\[\\]|" + GAIN + "[-(\\[/]?(lin|linear|ratio)[)\\]]?");

    static Heading of(int column, String text) {
        String name = text.replaceFirst("\\s-\\s(?=.*=').*|(?<=[)\\]])\\s++-\\s.*", "")
                .replaceAll("[\\s_\"]", "");
        return new Heading(column, text, name.toLowerCase(Locale.ROOT));
    }

    /** Whether the text is only a unit, or nothing. */
    boolean isUnit() {
        return UNIT.matcher(name).matches();
    }

    /** Whether it says that its values are in dB. A plain "gain" may be a ratio. */
    boolean namesDb() {
        return name.contains("db") || name.endsWith("(total)");
    }

    boolean isTheta() {
        return THETA.matcher(name).matches();
    }

    boolean isPhi() {
        return PHI.matcher(name).matches();
    }

    boolean isFrequency() {
        return name.startsWith("freq");
    }

    boolean isGainDb() {
        return TOTAL_DB.matcher(name).matches() && !isGainRatio();
    }

    boolean isGainRatio() {
        return TOTAL_RATIO.matcher(name).matches();
    }

    /** Whether it holds some strength of the field, if not the one that is needed. */
    boolean isStrength() {
        return name.matches("(abs|db\\d*|mag)\\(.*|.*(gain|total).*");
    }

    /** Whether a column is this one, or holds its quantity for other values of HFSS's variables. */
    boolean holdsTheSameAs(Heading other) {
        boolean sibling = text.contains("='") && other.name.startsWith(name.replaceFirst("total.*|\\).*", ""));
        return other.equals(this) || (sibling && (other.isGainDb() || other.isGainRatio()));
    }

    /** The angle in this column of a row. */
    double degrees(Line row, String cell) {
        if (name.contains("rad")) {
            return row.number(cell, "an angle in radians", 7) * 180 / Math.PI;
        }
        return row.degrees(cell.endsWith("deg") || cell.endsWith("°") ? cell.replaceFirst("(deg|°)$", "") : cell);
    }

    /** The frequency in this column of a row. */
    StatedFrequency frequency(Line row, String cell) {
        return StatedFrequency.of(cell + " " + text.replaceAll("(?i)freq(uency)?|[^a-z]", ""), row.place())
                .orElseThrow(() -> row.expected("a frequency", cell));
    }

    /** What turns this column's cells into dBi. */
    ToDoubleBiFunction<Line, String> gainDbi() {
        if (isGainRatio()) {
            return (row, cell) -> {
                double ratio = row.number(cell, "a gain as a ratio");
                if (ratio < 0) {
                    throw row.expected("a ratio, since the name " + this + " has no dB", cell);
                }
                return Decibels.of(ratio);
            };
        }
        double offsetDb = name.matches(".*dbd[)\\]]?") ? Decibels.DIPOLE_DBI : 0;
        return (row, cell) ->
                MINUS_INFINITY.matcher(cell).matches() ? Grid.NULL_DBI : row.number(cell, "a gain in dB") + offsetDb;
    }

    /** A value that holds for the whole column, as in {@code dB(GainTotal) [] - Freq='3.5GHz' Phi='90deg'}. */
    Optional<String> variable(String wanted) {
        return Pattern.compile("(?i)\\b" + wanted + "='([^']*+)'")
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    @Override
    public String toString() {
        return Spelling.quote(text);
    }
}
