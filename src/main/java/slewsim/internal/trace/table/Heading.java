package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import slewsim.internal.trace.option.Axes.Direction;
import slewsim.internal.trace.option.Unit;

/**
 * A column's heading, taken apart: "OSD.height [m]" has the words "osd" and "height", and the unit m.
 *
 * @param words in lower case, without the unit and words that add nothing
 * @param remark what stood in brackets, if it was no known unit
 */
public record Heading(String text, List<String> words, Optional<Unit> unit, String remark) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*+)[)\\]}]");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}°]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern FILLER = Pattern.compile("pos|position|coord|coordinate|center|centre|location|loc"
            + "|in|above|takeoff|ground|sea|level|sealevel|msl|amsl|unix|gps|wgs84|enu|ned|utm");
    private static final Pattern RATE = Pattern.compile(".*(/s|/h|mph|kph|mps).*");

    /** The headings of a table. Where there are no x and y, initials such as N, E and D or PN, PE and PD are directions. */
    static List<Heading> ofAll(List<String> header) {
        List<Heading> written = header.stream().map(Heading::of).toList();
        List<Heading> headings =
                written.stream().map(heading -> heading.withDownAsZ(written)).toList();
        List<Heading> spelled =
                headings.stream().map(Heading::withInitialSpelled).toList();
        boolean compass =
                Stream.of("north", "east").allMatch(word -> spelled.stream().anyMatch(heading -> heading.is(word)))
                        && headings.stream()
                                .noneMatch(heading -> ColumnNames.X.rank(heading) != ColumnNames.NO_MATCH
                                        || ColumnNames.LAT.rank(heading) != ColumnNames.NO_MATCH);
        return compass ? spelled : headings;
    }

    public static Heading of(String text) {
        String name = text.length() > LONGEST ? "" : text;
        Matcher brackets = BRACKETS.matcher(name);
        String remark = brackets.find() ? brackets.group(1).strip().toLowerCase(Locale.ROOT) : "";
        Optional<Unit> unit = BREAK.splitAsStream(remark)
                .flatMap(word -> Unit.spelled(word).stream())
                .findFirst();
        List<String> words = BREAK.splitAsStream(brackets.replaceAll(" "))
                .map(word ->
                        word.toLowerCase(Locale.ROOT).replaceFirst("^pos(?=[xyz]$)|(?<=^[xyz])(pos|coord|center)$", ""))
                .filter(word -> !word.isEmpty() && !FILLER.matcher(word).matches())
                .collect(Collectors.toCollection(ArrayList::new));
        String last = words.isEmpty() ? "" : words.get(words.size() - 1);
        Optional<Unit> suffix = Unit.spelled(last).filter(found -> found != Unit.DATETIME);
        if (words.size() > 1 && (suffix.isPresent() || last.equals("utc")) && !last.equals("frame")) {
            words.remove(words.size() - 1);
            unit = unit.or(() -> suffix);
        } else if (last.matches("secs?|seconds|millis|milliseconds")) {
            words.set(0, "time");
            unit = unit.or(() -> suffix);
        }
        if (String.join(" ", words).matches("(ms|millis) time.*")) {
            unit = unit.or(() -> Optional.of(Unit.MS));
        }
        if (last.equals("frame") || String.join("", words).matches("frame(id|no|nr|num|number|index|idx)")) {
            unit = unit.or(() -> Optional.of(Unit.FRAME));
        }
        boolean explained = unit.isPresent() && !RATE.matcher(remark).matches();
        return new Heading(text, List.copyOf(words), unit, explained ? "" : remark);
    }

    /** The text in lower case, with only its letters and digits. */
    String letters() {
        return lettersOf(text);
    }

    static String lettersOf(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Whether any word of the text matches, be it in brackets or one that {@link #words} leaves out. */
    boolean mentions(String wordPattern) {
        return BREAK.splitAsStream(text)
                .anyMatch(word -> word.toLowerCase(Locale.ROOT).matches(wordPattern));
    }

    /** The direction that the heading names, as "z (down)" and "northing" do. */
    Optional<Direction> direction() {
        return Arrays.stream(Direction.values())
                .filter(direction -> mentions(direction + "(ing|ward)?") || is(direction.toString()))
                .findFirst();
    }

    /** Beside "uav.north", "uav.down" is a z. By itself it may be anything, as "link_down" is. */
    private Heading withDownAsZ(List<Heading> others) {
        String name = String.join(" ", words);
        String north = name.replaceFirst(" down$", " north");
        boolean z = !north.equals(name)
                && others.stream()
                        .anyMatch(other -> String.join(" ", other.words).equals(north));
        return z
                ? new Heading(text, List.of(name.replaceFirst("down$", "z down").split(" ")), unit, remark)
                : this;
    }

    private Heading withInitialSpelled() {
        String name = String.join("", words);
        return name.matches("(p|pos)?[neud]")
                ? new Heading(
                        text,
                        List.of(Direction.ofInitial(name.charAt(name.length() - 1))
                                .orElseThrow()
                                .toString()),
                        unit,
                        remark)
                : this;
    }

    /** Whether the column holds a speed or the like, whatever its name. */
    boolean isRate() {
        return RATE.matcher(remark).matches();
    }

    boolean is(String word) {
        return words.equals(List.of(word));
    }
}
