package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.geometry.euclidean.twod.Vector2D;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;

/** Notices several users who were read as one: in a table without ids, or in one whose ids start again in each run. */
final class IdChecks {
    /** A greater share of rows at one time in different places means that users were mixed up. */
    private static final double MOST_JUMPS = 0.2;

    private static final int MOST_VISITS = 2000;

    /** Headings, without their signs, of a column that divides a table into separate recordings. */
    private static final String RUN =
            "(case|run|sim|simulation|scene|scenario|recording|episode|trial|seed|rep|replication"
                    + "|repetition|iter|iteration|round|replicate|replica|realization|realisation|drop|batch|fold|rollout"
                    + "|experiment|session|sequence|video|clip|dataset|file|location)(id|no|nr|num|number|name|index|idx)?";

    /** A row, with its position as seen from above. */
    private record Visit(double timeS, Vector2D at, Row row) {}

    private final Table table;
    private final IdColumns id;
    private final Columns unused;

    /** The first rows of a table without ids. */
    private final List<Visit> visits = new ArrayList<>();

    private final List<Column> runColumns;
    private final Map<Samples, Row> firstRows = new HashMap<>();

    /** The first of the {@link #runColumns} in which one id was seen with two values. */
    private Optional<Column> run = Optional.empty();

    IdChecks(Table table, IdColumns id, Columns unused) {
        this.table = table;
        this.id = id;
        this.unused = unused;
        runColumns = unused.only(column -> column.letters().matches(RUN)).headed();
    }

    /** Takes note of a row that was read. */
    void add(Samples user, double timeS, Vector3D at, Row row) {
        if (id.isEmpty() && visits.size() < MOST_VISITS) {
            visits.add(new Visit(timeS, new Vector2D(at.getX(), at.getY()), row));
        }
        if (!id.isEmpty() && run.isEmpty() && !runColumns.isEmpty()) {
            Row first = firstRows.computeIfAbsent(user, key -> row);
            run = runColumns.stream()
                    .filter(column -> !column.in(row).equals(column.in(first)))
                    .findFirst();
        }
    }

    /** Warns or refuses, once all rows are read and sorted. */
    void finish(RawTrace read) {
        boolean chosen = table.columns.isChosen(Role.ID);
        if (id.isEmpty()) {
            read.users().values().stream().filter(user -> !chosen).forEach(this::checkLoneUser);
            return;
        }
        Predicate<Samples> isMixed = user -> user.jumps() > Math.max(1, MOST_JUMPS * user.size());
        long mixed = read.users().values().stream().filter(isMixed).count();
        String ids = id.columns().stream().map(IdChecks::asOption).collect(Collectors.joining(","));
        if (run.isPresent() && (mixed > 0 || !chosen)) {
            String doubt = "ids repeat under different values of " + run.get()
                    + "; if those are different users, set trace.id=[" + asOption(run.get()) + "," + ids + "]";
            if (mixed > 0 && !chosen) {
                throw table.file.error(doubt + ", or else trace.id=" + ids);
            }
            table.file.warn(doubt);
        } else if (mixed > 0 && !read.is(Trait.CANONICAL)) {
            table.file.warn("users often repeat a time at another place (" + mixed
                    + "); if ids start again in each run, name" + " the runs' column too, as in trace.id=[run," + ids
                    + "]. If the times are too coarse, set trace.time to finer ones");
        }
    }

    private void checkLoneUser(Samples user) {
        if (user.jumps() <= MOST_JUMPS * user.size()) {
            visits.sort(Comparator.comparingDouble(Visit::timeS));
            unused.first(column -> zigzags() && untangles(column))
                    .or(() -> unused.first(column -> column.hasWord("id")))
                    .ifPresent(column -> table.file.warn(
                            "read as one user; if " + column + " tells users apart, set trace.id to it"));
            return;
        }
        String doubt = "there is no id column, yet " + user.jumps() + " of " + user.size()
                + " rows repeat a time at another place; set trace.id to the users' column"
                + (unused.isEmpty() ? "" : " (" + unused + ")") + ", or to none if there is one user";
        if (!table.columns.isChosen(Role.TIME)) {
            throw table.file.error(doubt);
        }
        table.file.warn(doubt);
    }

    /** Whether the path turns back at a tenth of its rows or more. Laps would split into groups too, but are smooth. */
    private boolean zigzags() {
        IntFunction<Vector2D> step = i -> visits.get(i).at.subtract(visits.get(i - 1).at);
        IntPredicate turnsBack = i -> step.apply(i).dotProduct(step.apply(i - 1)) < 0;
        return 10 * IntStream.range(2, visits.size()).filter(turnsBack).count() >= visits.size();
    }

    /** Whether the groups that a column makes overlap in time, and together travel under half as far as one user. */
    private boolean untangles(Column column) {
        ToDoubleBiFunction<Visit, Visit> seconds = (from, to) -> to.timeS - from.timeS;
        ToDoubleBiFunction<Visit, Visit> length = (from, to) -> to.at.distance(from.at);
        return total(column::in, seconds) > total(row -> "", seconds)
                && 2 * total(column::in, length) < total(row -> "", length);
    }

    /** The sum over the steps to each visit from the last one of its group. */
    private double total(Function<Row, String> group, ToDoubleBiFunction<Visit, Visit> measure) {
        Map<String, Visit> latest = new HashMap<>();
        double sum = 0;
        for (Visit visit : visits) {
            Visit last = latest.put(group.apply(visit.row), visit);
            sum += last == null ? 0 : measure.applyAsDouble(last, visit);
        }
        return sum;
    }

    /** A column as a list of them can name it without quotes. */
    private static String asOption(Column column) {
        return column.heading().matches("\\w+") ? column.heading() : Integer.toString(column.index());
    }
}
