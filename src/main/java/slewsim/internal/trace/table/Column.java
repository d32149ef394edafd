package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.Axes.Direction;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.Unit;

/**
 * A table's column, with its heading taken apart: "OSD.height [m]" has the words "osd" and "height", and the unit m.
 *
 * @param index from 0
 * @param part which number of a {@link PointCell} it stands for, or {@link #WHOLE}
 * @param words in lower case, without the unit and words that add nothing
 * @param remark what stood in brackets, if it was no known unit
 */
public record Column(int index, int part, String heading, List<String> words, Optional<Unit> unit, String remark) {
    static final int WHOLE = -1;

    private static final int LONGEST = 200;
    private static final int MOST_LISTED = 20;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*+)[)\\]}]");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}°]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern FILLER = Pattern.compile("|pos|position|coord|coordinate|center|centre|location|loc"
            + "|in|above|takeoff|ground|sea|level|sealevel|msl|amsl|unix|gps|wgs84|enu|ned|utm");
    private static final Pattern JOINED_FILLER = Pattern.compile("^pos(?=[xyz]$)|(?<=^[xyz])(pos|coord|center)$");
    private static final Pattern RATE = Pattern.compile(".*(/s|/h|mph|kph|mps).*");

    /** Words that show that a column such as {@code velocity_x} or {@code HOME.latitude} is about something else. */
    private static final Pattern OTHER_THING =
            Pattern.compile("v|a|q|d|vel|velocity|speed|acc|accel|acceleration|gyro|mag"
                    + "|angular|linear|orientation|quat|rot|rotation|home|target|goal|dest|destination|origin|start|end|max|min"
                    + "|err|error|std|sigma|delta|gimbal|rc|size|bbox|box|image|vps|limit");

    /** What ranks a name such as {@code vehicle_x} behind every plain one. */
    private static final int PREFIXED = 10;

    static Column of(int index, String heading) {
        Matcher brackets = BRACKETS.matcher(heading.length() > LONGEST ? "" : heading);
        String remark = brackets.find() ? brackets.group(1).strip().toLowerCase(Locale.ROOT) : "";
        List<String> words = split(brackets.replaceAll(" "))
                .map(word -> JOINED_FILLER.matcher(word).replaceFirst(""))
                .filter(FILLER.asMatchPredicate().negate())
                .collect(Collectors.toCollection(ArrayList::new));
        List<String> unitWords = new ArrayList<>(split(remark).toList());
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        boolean suffixed = last.equals("utc") || (Unit.spelled(last).isPresent() && !last.matches("datetime|frame"));
        if (words.size() > 1 && suffixed) {
            unitWords.add(words.remove(words.size() - 1));
        } else if (last.matches("secs?|seconds|millis|milliseconds")) {
            unitWords.add(words.set(0, "time"));
        }
        if (String.join(" ", words).matches("(ms|millis) time.*")) {
            unitWords.add("ms");
        }
        if (last.equals("frame") || String.join("", words).matches("frame(id|no|nr|num|number|index|idx)")) {
            unitWords.add("frame");
        }
        Optional<Unit> unit =
                unitWords.stream().flatMap(word -> Unit.spelled(word).stream()).findFirst();
        boolean explained = unit.isPresent() && !RATE.matcher(remark).matches();
        return new Column(index, WHOLE, heading, List.copyOf(words), unit, explained ? "" : remark);
    }

    /** The cell in this column; empty if the row stops short of it. */
    public String in(Row row) {
        String cell = index < row.cells().size() ? row.cells().get(index) : "";
        return part == WHOLE ? cell : PointCell.part(cell, part);
    }

    Column partNumber(int number) {
        return new Column(index, number, heading, words, unit, remark);
    }

    /** As if its heading had these words, which are set apart by spaces. */
    Column renamed(String name) {
        return new Column(index, part, heading, List.of(name.split(" ", -1)), unit, remark);
    }

    /** How well the heading fits a role: the lower the better, and infinite for not at all. */
    double rank(Role role) {
        if (role == Role.ID || role == Role.POSITION || role == Role.SIZE) {
            return role.tier(letters());
        }
        if (words.isEmpty() || RATE.matcher(remark).matches()) {
            return Double.POSITIVE_INFINITY;
        }
        String last = words.get(words.size() - 1);
        // A last word "down" says little by itself, as in "link_down".
        boolean other =
                words.stream().anyMatch(OTHER_THING.asMatchPredicate()) || (last.equals("down") && !hasWord("z|local"));
        return Math.min(role.tier(String.join("", words)), PREFIXED + role.tier(other ? "" : last));
    }

    /** Its {@link #words}, set apart by spaces. */
    String name() {
        return String.join(" ", words);
    }

    /** The heading in lower case, with only its letters and digits. */
    String letters() {
        return lettersOf(heading);
    }

    static String lettersOf(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    boolean hasWord(String pattern) {
        return words.stream().anyMatch(word -> word.matches(pattern));
    }

    /** Whether any word of the heading matches, be it in brackets or one that {@link #words} leaves out. */
    boolean mentions(String pattern) {
        return split(heading).anyMatch(word -> word.matches(pattern));
    }

    /** The direction that the heading names for this coordinate alone, as "z (down)" and "northing" do. */
    Optional<Direction> direction() {
        return Stream.of(Direction.values())
                .filter(way -> part == WHOLE && (mentions(way + "(ing|ward)?") || name().equals(way.toString())))
                .findFirst();
    }

    static String list(List<Column> columns) {
        return columns.stream().limit(MOST_LISTED).map(Column::toString).collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    @Override
    public String toString() {
        return heading.isEmpty() ? "column " + index : Spelling.quote(heading);
    }

    private static Stream<String> split(String text) {
        return BREAK.splitAsStream(text).map(word -> word.toLowerCase(Locale.ROOT));
    }
}
