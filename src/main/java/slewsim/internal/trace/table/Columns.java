package slewsim.internal.trace.table;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.Numbers;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.TableOptions;

/** Finds which column of a table has which role: the one that an option names, or else the one whose name fits best. */
public final class Columns {
    /** A column, by its number from 0. */
    public record Column(int index, Heading heading) {
        /** The cell in this column; empty if the row stops short of it. */
        String in(List<String> cells) {
            return index < cells.size() ? cells.get(index) : "";
        }

        @Override
        public String toString() {
            return heading.text().isEmpty() ? "column " + index : Spelling.quote(heading.text());
        }
    }

    private static final int MOST_LISTED = 20;

    private final List<Column> all;
    private final Map<Role, String> chosen;
    private final Place place;

    public Columns(List<String> header, TableOptions options, Place place) {
        all = IntStream.range(0, header.size())
                .mapToObj(i -> new Column(i, Heading.of(header.get(i))))
                .toList();
        chosen = options.columns();
        this.place = place;
    }

    /** Whether these cells name a time and a position, as a header does. */
    static boolean areNamedIn(List<String> cells, TableOptions options) {
        if (cells.size() < 3) {
            return false;
        }
        Columns columns = new Columns(cells, options, Place.DEFAULT);
        return columns.isNamed(Role.TIME)
                && ((columns.isNamed(Role.X) && columns.isNamed(Role.Y))
                        || (columns.isNamed(Role.LAT) && columns.isNamed(Role.LON)));
    }

    /** Whether an option, not the header, decides this role. */
    public boolean isChosen(Role role) {
        return chosen.containsKey(role);
    }

    /** Whether the header has a column that fits this role. */
    boolean suggests(Role role) {
        return !candidates(role).isEmpty();
    }

    Column required(Role role) {
        return optional(role)
                .orElseThrow(() -> place.error(
                        all.isEmpty()
                                ? "the table has no header; give its columns by number from 0, as in trace.time=0,"
                                        + " trace.id=1, trace.x=2, trace.y=3 (trace." + role
                                        + " is missing), or set trace.format if it is no table"
                                : "found no column for " + role + "; set trace." + role
                                        + (role == Role.X ? " and trace.y, or trace.lat and trace.lon," : "")
                                        + " to one of " + list(all)));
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

    public Optional<Column> optional(Role role) {
        String choice = chosen.get(role);
        if (choice == null) {
            return only(role, candidates(role));
        }
        Optional<Column> named = only(role, called(choice));
        if (named.isPresent() || choice.equalsIgnoreCase(TableOptions.NONE)) {
            return named;
        }
        if (!choice.matches("\\d{1,5}") || (!all.isEmpty() && Integer.parseInt(choice) >= all.size())) {
            throw place.error("trace." + role + ": there is no column " + Spelling.quote(choice) + "; "
                    + (all.isEmpty() ? "without a header, give its number from 0" : "there are " + list(all)));
        }
        int index = Integer.parseInt(choice);
        return Optional.of(all.isEmpty() ? new Column(index, Heading.of("")) : all.get(index));
    }

    /** The column whose name is just {@code word}. */
    public Optional<Column> plain(String word) {
        return all.stream().filter(column -> column.heading().is(word)).findFirst();
    }

    public List<Column> others(Collection<Column> used) {
        return all.stream()
                .filter(column ->
                        !used.contains(column) && !column.heading().text().isEmpty())
                .toList();
    }

    public static String list(List<Column> columns) {
        return columns.stream().limit(MOST_LISTED).map(Column::toString).collect(Collectors.joining(", "))
                + (columns.size() > MOST_LISTED ? " and " + (columns.size() - MOST_LISTED) + " more" : "");
    }

    private boolean isNamed(Role role) {
        String choice = chosen.get(role);
        return suggests(role)
                || (choice != null
                        && !Numbers.isNumber(choice)
                        && !called(choice).isEmpty());
    }

    /** A header loses the comment sign before it, so a name that was copied with one must too. */
    private List<Column> called(String written) {
        List<Column> found = headed(written);
        return found.isEmpty() ? headed(TableLayout.withoutCommentSign(written)) : found;
    }

    private List<Column> headed(String name) {
        List<Column> exact = all.stream()
                .filter(column -> column.heading().text().equals(name.strip()))
                .toList();
        return exact.isEmpty()
                ? all.stream()
                        .filter(column -> column.heading().text().equalsIgnoreCase(name.strip()))
                        .toList()
                : exact;
    }

    /** The columns that fit a role best. A height beside a width is the size of something, not its place. */
    private List<Column> candidates(Role role) {
        boolean sizes = plain("width").isPresent();
        Map<Integer, List<Column>> byRank = all.stream()
                .filter(column -> !(sizes && column.heading().is("height")))
                .collect(Collectors.groupingBy(column -> ColumnNames.of(role).rank(column.heading())));
        int best = byRank.keySet().stream().min(Integer::compare).orElse(ColumnNames.NO_MATCH);
        return best == ColumnNames.NO_MATCH ? List.of() : byRank.getOrDefault(best, List.of());
    }

    private Optional<Column> only(Role role, List<Column> fitting) {
        if (fitting.size() > 1) {
            throw place.error("more than one column could be " + role + ": " + list(fitting) + "; set trace." + role
                    + " to the name or the number (from 0) of the right one");
        }
        return fitting.stream().findFirst();
    }
}
