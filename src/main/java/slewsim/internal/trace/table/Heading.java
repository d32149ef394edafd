package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import slewsim.internal.trace.option.Unit;

/**
 * A CSV column's heading, taken apart: "OSD.height [m]" has the words "osd" and "height", and the unit m.
 *
 * @param words in lower case, without the unit and words that add nothing
 * @param remark what stood in brackets, if it was no known unit
 */
public record Heading(String text, List<String> words, Optional<Unit> unit, String remark) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*+)[)\\]}]");
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}°]++|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern FILLER = Pattern.compile("pos|position|coord|coordinate|center|centre|location|loc"
            + "|in|above|takeoff|ground|sea|level|sealevel|msl|amsl|unix|gps|wgs84|enu|utm");
    private static final Pattern RATE = Pattern.compile(".*(/s|/h|mph|kph|mps).*");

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

    /** Whether the column holds a speed or the like, whatever its name. */
    boolean isRate() {
        return RATE.matcher(remark).matches();
    }

    boolean is(String word) {
        return words.equals(List.of(word));
    }
}
