package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.option.Axes;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Content;

/** Finds which column of a table has which role: the one that an option names, or else the one whose name fits best. */
final class Columns {
    private final List<Column> all;
    private final Content content;
    private final Place place;

    /** By name or number, for the roles that the names alone do not decide. */
    private final Map<Role, List<String>> choices;

    Columns(List<String> header, TraceOptions options, Place place) {
        this(inContext(header), options.content(), place, options.columns());
    }

    private Columns(List<Column> all, Content content, Place place, Map<Role, List<String>> choices) {
        this.all = all;
        this.content = content;
        this.place = place;
        this.choices = new HashMap<>(choices);
    }

    /**
     * Beside "uav.north", "uav.down" is a z; by itself it may be anything, as "link_down" is. Where there are no x and
     * y, initials such as N, E and D or PN, PE and PD are directions.
     */
    private static List<Column> inContext(List<String> header) {
        List<Column> written = IntStream.range(0, header.size())
                .mapToObj(i -> Column.of(i, header.get(i)))
                .toList();
        Set<String> names = written.stream().map(Column::name).collect(Collectors.toSet());
        List<Column> plain = new ArrayList<>();
        List<Column> spelled = new ArrayList<>();
        for (Column column : written) {
            String name = column.name();
            boolean z = name.endsWith(" down") && names.contains(name.replaceFirst("down$", "north"));
            Column own = z ? column.renamed(name.replaceFirst("down$", "z down")) : column;
            plain.add(own);
            String initial = name.matches("(p ?|pos)?[neud]") ? name.substring(name.length() - 1) : "";
            spelled.add(initial.isEmpty() ? own : own.renamed(Axes.of(initial).toString()));
        }
        boolean compass = spelled.stream().map(Column::name).toList().containsAll(List.of("north", "east"))
                && plain.stream()
                        .allMatch(column -> Double.isInfinite(Math.min(column.rank(Role.X), column.rank(Role.LAT))));
        return compass ? spelled : plain;
    }

    /** Some of these columns, for roles that no option decides. */
    Columns only(Predicate<Column> kept) {
        return new Columns(all.stream().filter(kept).toList(), content, place, choices);
    }

    /** Gives a role that no option decides to a column, if the table has it, or to {@link TraceOptions#NONE}. */
    void prefer(Role role, String name) {
        if (name.equals(TraceOptions.NONE) || !called(name).isEmpty()) {
            choices.putIfAbsent(role, List.of(name));
        }
    }

    /** A column by its number, which a table without a header has too. */
    Column at(int index) {
        return first(column -> column.index() == index).orElseGet(() -> Column.of(index, ""));
    }

    /** The column whose name is just {@code word}. */
    Optional<Column> plain(String word) {
        return first(column -> column.name().equals(word));
    }

    Optional<Column> first(Predicate<Column> fits) {
        return all.stream().filter(fits).findFirst();
    }

    List<Column> headed() {
        return all.stream().filter(column -> !column.heading().isEmpty()).toList();
    }

    /** Those with a heading that neither an option nor their name gives a role. */
    Stream<Column> withoutRole() {
        List<Column> used = Stream.of(Role.values())
                .flatMap(role -> (isChosen(role) ? all(role) : candidates(role)).stream())
                .toList();
        return headed().stream().filter(column -> !used.contains(column));
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    @Override
    public String toString() {
        return Column.list(all);
    }

    /** Whether the header names what the table's rows need, with or without their time. */
    boolean suffice(boolean timed) {
        boolean clock = !timed || isNamed(Role.TIME);
        return switch (content) {
            case TRACE, SITES -> clock && namePosition();
            case TASKS -> clock && isNamed(Role.SIZE);
            case PATHS -> first(column -> column.letters().startsWith("gaindb")).isPresent();
        };
    }

    boolean namePosition() {
        return (isNamed(Role.X) && isNamed(Role.Y))
                || (isNamed(Role.LAT) && isNamed(Role.LON))
                || isNamed(Role.POSITION);
    }

    /** Whether an option, not the header, decides any of these roles. */
    boolean isChosen(Role... roles) {
        return Stream.of(roles).anyMatch(choices::containsKey);
    }

    /** Whether the header has a fitting column for each of these roles. */
    boolean suggests(Role... roles) {
        return Stream.of(roles).noneMatch(role -> candidates(role).isEmpty());
    }

    /** The columns that fit a role best. A height beside a width is the size of something, not its place. */
    List<Column> candidates(Role role) {
        boolean sizes = plain("width").isPresent();
        Map<Double, List<Column>> byRank = all.stream()
                .filter(column -> !(sizes && column.name().equals("height")))
                .collect(Collectors.groupingBy(column -> column.rank(role), TreeMap::new, Collectors.toList()));
        byRank.remove(Double.POSITIVE_INFINITY);
        return byRank.values().stream().findFirst().orElse(List.of());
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

    Optional<Column> optional(Role role) {
        return all(role).stream().findFirst();
    }

    Column required(Role role) {
        return optional(role).orElseThrow(() -> place.error(lacking(role)));
    }

    List<Column> allRequired(Role role) {
        return all(role).isEmpty() ? List.of(required(role)) : all(role);
    }

    /** The column that an option names; empty for {@link TraceOptions#NONE}. */
    Optional<Column> chosen(String option, String choice) {
        Optional<Column> named = sole(option, called(choice));
        if (named.isPresent() || choice.equalsIgnoreCase(TraceOptions.NONE)) {
            return named;
        }
        if (!choice.matches("\\d{1,5}") || (!all.isEmpty() && Integer.parseInt(choice) >= all.size())) {
            throw place.error("trace." + option + ": there is no column " + Spelling.quote(choice) + "; "
                    + (all.isEmpty() ? "without a header, give its number from 0" : "there are " + this));
        }
        return Optional.of(at(Integer.parseInt(choice)));
    }

    private String lacking(Role role) {
        if (!all.isEmpty()) {
            return "found no column for " + role + "; set trace." + role
                    + (role == Role.X ? " and trace.y, or trace.lat and trace.lon, or trace.position," : "")
                    + " to one of " + this
                    + (role == Role.TIME && content == Content.TRACE ? ", or to none if users stand still" : "");
        }
        return content == Content.TRACE
                ? "the table has no header; give its columns by number from 0, as in trace.time=0, trace.id=1, trace.x=2, trace.y=3, or trace.lat and trace.lon for degrees (trace."
                        + role
                        + " is missing). Times are then seconds unless trace.time_unit says otherwise. For another format, such as eth-ucy, set trace.format"
                : "the table has no header; give each column by its number from 0, as in trace." + role + "=1";
    }

    private boolean isNamed(Role role) {
        Predicate<String> found =
                choice -> !Numbers.isNumber(choice) && !called(choice).isEmpty();
        return suggests(role) || choices.getOrDefault(role, List.of()).stream().anyMatch(found);
    }

    /**
     * The columns with just this name; failing that, in another letter case; failing that, with other signs. A header
     * loses the comment sign before it, so a name that was copied with one may too.
     */
    private List<Column> called(String name) {
        String letters = Column.lettersOf(name);
        Stream<Predicate<Column>> tests = Stream.of(
                column -> column.heading().equals(name.strip()),
                column -> column.heading().equalsIgnoreCase(name.strip()),
                column -> column.heading().equals(TableLayout.withoutCommentSign(name)),
                column -> letters.matches(".*\\p{L}.*") && column.letters().equals(letters));
        return tests.map(fits -> all.stream().filter(fits).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Optional<Column> sole(String role, List<Column> fitting) {
        if (fitting.size() > 1) {
            throw place.error("more than one column could be " + role + ": " + Column.list(fitting) + "; set trace."
                    + role + " to the name or the number (from 0) of the right one");
        }
        return fitting.stream().findFirst();
    }
}
