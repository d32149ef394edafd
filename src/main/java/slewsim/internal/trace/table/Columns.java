package slewsim.internal.trace.table;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Role;

/** Finds which column of a table has which role: the one that an option names, or else the one whose name fits best. */
public final class Columns {
    /**
     * A column, by its number from 0.
     *
     * @param part which number of a {@link PointCell} it stands for, if only one
     */
    public record Column(int index, Heading heading, OptionalInt part) {
        public Column(int index, Heading heading) {
            this(index, heading, OptionalInt.empty());
        }

        /** The cells of some columns as one text. */
        static String join(List<Column> columns, String between, List<String> cells) {
            return columns.size() == 1
                    ? columns.get(0).in(cells)
                    : columns.stream().map(column -> column.in(cells)).collect(Collectors.joining(between));
        }

        /** The cell in this column; empty if the row stops short of it. */
        public String in(List<String> cells) {
            String cell = index < cells.size() ? cells.get(index) : "";
            return part.isPresent() ? PointCell.part(cell, part.getAsInt()) : cell;
        }

        /** The cells that some rows have in this column, without those that say that there is no value. */
        Stream<String> filledIn(List<List<String>> rows) {
            return rows.stream().map(this::in).filter(cell -> !CellNumbers.isMissing(cell));
        }

        Column partNumber(int number) {
            return new Column(index, heading, OptionalInt.of(number));
        }

        @Override
        public String toString() {
            return heading.text().isEmpty() ? "column " + index : Spelling.quote(heading.text());
        }
    }

    private static final int MOST_LISTED = 20;

    private final List<Column> all;
    private final TraceOptions options;
    private final Place place;

    /** By name or number, for the roles that the names alone do not decide. */
    private final Map<Role, List<String>> choices;

    Columns(List<String> header, TraceOptions options, Place place) {
        this(numbered(Heading.ofAll(header)), place, options, options.columns());
    }

    private Columns(List<Column> all, Place place, TraceOptions options, Map<Role, List<String>> choices) {
        this.choices = choices;
        this.all = all;
        this.options = options;
        this.place = place;
    }

    private static List<Column> numbered(List<Heading> headings) {
        return IntStream.range(0, headings.size())
                .mapToObj(i -> new Column(i, headings.get(i)))
                .toList();
    }

    TraceOptions options() {
        return options;
    }

    /** Some of these columns, for roles that no option decides. */
    Columns only(Predicate<Column> kept) {
        return new Columns(all.stream().filter(kept).toList(), place, options, choices);
    }

    /** With a column, or {@link TraceOptions#NONE}, for a role that no option decides, if the table has it. */
    Columns preferring(Role role, String name) {
        Map<Role, List<String>> more = new HashMap<>(choices);
        if (name.equals(TraceOptions.NONE) || !called(name).isEmpty()) {
            more.putIfAbsent(role, List.of(name));
        }
        return new Columns(all, place, options, more);
    }

    /** A column by its number, which a table without a header has too. */
    Column at(int index) {
        return all.stream()
                .filter(column -> column.index() == index)
                .findFirst()
                .orElseGet(() -> new Column(index, Heading.of("")));
    }

    /** Whether these cells are a header that names what the table's rows need, with or without their time. */
    static boolean areNamedIn(List<String> cells, TraceOptions options, boolean timed) {
        if (cells.size() < 2) {
            return false;
        }
        Columns columns = new Columns(cells, options, Place.DEFAULT);
        boolean clock = !timed || columns.isNamed(Role.TIME);
        return switch (options.content()) {
            case TRACE, SITES -> clock && columns.namePosition();
            case TASKS -> clock && columns.isNamed(Role.SIZE);
            case PATHS ->
                columns.all.stream()
                        .anyMatch(column -> column.heading().letters().startsWith("gaindb"));
        };
    }

    boolean namePosition() {
        return (isNamed(Role.X) && isNamed(Role.Y))
                || (isNamed(Role.LAT) && isNamed(Role.LON))
                || isNamed(Role.POSITION);
    }

    /** Whether an option, not the header, decides this role. */
    boolean isChosen(Role role) {
        return choices.containsKey(role);
    }

    /** Whether the header has a column that fits this role. */
    boolean suggests(Role role) {
        return !candidates(role).isEmpty();
    }

    Column required(Role role) {
        return optional(role).orElseThrow(() -> place.error(lacking(role)));
    }

    private String lacking(Role role) {
        boolean trace = options.content() == TraceOptions.Content.TRACE;
        if (!all.isEmpty()) {
            return "found no column for " + role + "; set trace." + role
                    + (role == Role.X ? " and trace.y, or trace.lat and trace.lon, or trace.position," : "")
                    + " to one of " + list(all)
                    + (role == Role.TIME && trace ? ", or to none if users stand still" : "");
        }
        return trace
                ? "the table has no header; give its columns by number from 0, as in trace.time=0, trace.id=1, trace.x=2, trace.y=3, or trace.lat and trace.lon for degrees (trace."
                        + role
                        + " is missing). Times are then seconds unless trace.time_unit says otherwise. For another format, such as eth-ucy, set trace.format"
                : "the table has no header; give each column by its number from 0, as in trace." + role + "=1";
    }

    /** Where several columns could be the time, the only one that says so with its unit, as "flyTime [s]" does. */
    Optional<Column> clearestClock() {
        List<Column> clocks = isChosen(Role.TIME) ? List.of() : candidates(Role.TIME);
        List<Column> clear = clocks.stream()
                .filter(column -> column.heading().unit().isPresent()
                        && column.heading().text().matches("(?i).*time\\s*[(\\[].*"))
                .toList();
        return clocks.size() > 1 && clear.size() == 1 ? Optional.of(clear.get(0)) : Optional.empty();
    }

    Optional<Column> optional(Role role) {
        return all(role).stream().findFirst();
    }

    /** The columns of a role. Only an option can give it several. */
    List<Column> all(Role role) {
        List<String> names = choices.get(role);
        return names == null
                ? sole(role.toString(), candidates(role)).stream().toList()
                : names.stream()
                        .flatMap(choice -> chosen(role.toString(), choice).stream())
                        .toList();
    }

    /** The column that an option names; empty for {@link TraceOptions#NONE}. */
    Optional<Column> chosen(String option, String choice) {
        Optional<Column> named = sole(option, called(choice));
        if (named.isPresent() || choice.equalsIgnoreCase(TraceOptions.NONE)) {
            return named;
        }
        if (!choice.matches("\\d{1,5}") || (!all.isEmpty() && Integer.parseInt(choice) >= all.size())) {
            throw place.error("trace." + option + ": there is no column " + Spelling.quote(choice) + "; "
                    + (all.isEmpty() ? "without a header, give its number from 0" : "there are " + list(all)));
        }
        return Optional.of(at(Integer.parseInt(choice)));
    }

    /** The column with a fixed name, in any case and with any signs: "Time (s)" and "time_s [s]" are time_s. But x_mm is not x_m. */
    public Optional<Column> named(String name) {
        String words = name.replace("_", " ?") + "( " + name.replaceFirst(".*_", "") + ")?";
        List<Column> found = all.stream()
                .filter(column -> column.heading()
                        .text()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]++", " ")
                        .strip()
                        .matches(words))
                .toList();
        if (found.size() > 1) {
            throw place.error("there are two columns called " + name);
        }
        return found.stream().findFirst();
    }

    /** The column whose name is just {@code word}. */
    Optional<Column> plain(String word) {
        return all.stream().filter(column -> column.heading().is(word)).findFirst();
    }

    /** Those that neither an option nor their name gives a role. */
    List<Column> withoutRole() {
        return others(Stream.of(Role.values())
                .flatMap(role -> (isChosen(role) ? all(role) : candidates(role)).stream())
                .toList());
    }

    List<Column> others(Collection<Column> used) {
        return all.stream()
                .filter(column ->
                        !used.contains(column) && !column.heading().text().isEmpty())
                .toList();
    }

    /** The first of some columns that has such a word in its name. */
    static Optional<Column> mentioning(List<Column> columns, String wordPattern) {
        return columns.stream()
                .filter(column -> column.heading().words().stream().anyMatch(word -> word.matches(wordPattern)))
                .findFirst();
    }

    static String list(List<Column> columns) {
        return columns.stream().limit(MOST_LISTED).map(Column::toString).collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    private boolean isNamed(Role role) {
        return suggests(role)
                || choices.getOrDefault(role, List.of()).stream()
                        .anyMatch(choice ->
                                !Numbers.isNumber(choice) && !called(choice).isEmpty());
    }

    /** A header loses the comment sign before it, so a name that was copied with one must too. */
    private List<Column> called(String written) {
        List<Column> found = headed(written);
        return found.isEmpty() ? headed(TableLayout.withoutCommentSign(written)) : found;
    }

    /** The columns with just this name; failing that, in another letter case; failing that, with other signs. */
    private List<Column> headed(String name) {
        String letters = Heading.lettersOf(name);
        return Stream.<Predicate<Heading>>of(
                        heading -> heading.text().equals(name.strip()),
                        heading -> heading.text().equalsIgnoreCase(name.strip()),
                        heading -> letters.matches(".*\\p{L}.*")
                                && heading.letters().equals(letters))
                .map(fits -> all.stream()
                        .filter(column -> fits.test(column.heading()))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** The columns that fit a role best. A height beside a width is the size of something, not its place. */
    List<Column> candidates(Role role) {
        boolean sizes = plain("width").isPresent();
        Map<Integer, List<Column>> byRank = all.stream()
                .filter(column -> !(sizes && column.heading().is("height")))
                .collect(Collectors.groupingBy(column -> ColumnNames.of(role).rank(column.heading())));
        int best = byRank.keySet().stream().min(Integer::compare).orElse(ColumnNames.NO_MATCH);
        return best == ColumnNames.NO_MATCH ? List.of() : byRank.getOrDefault(best, List.of());
    }

    private Optional<Column> sole(String role, List<Column> fitting) {
        if (fitting.size() > 1) {
            throw place.error("more than one column could be " + role + ": " + list(fitting) + "; set trace." + role
                    + " to the name or the number (from 0) of the right one");
        }
        return fitting.stream().findFirst();
    }
}
