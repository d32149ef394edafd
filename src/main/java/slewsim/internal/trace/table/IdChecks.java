package slewsim.internal.trace.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;
import slewsim.internal.trace.table.Columns.Column;

/** Notices several users who were read as one: in a table without ids, or in one whose ids start again in each run. */
final class IdChecks {
    /** A greater share of rows at one time in different places means that users were mixed up. */
    private static final double MOST_JUMPS = 0.2;

    /** Headings, without their signs, of a column that divides a table into separate recordings. */
    private static final Pattern RUN = Pattern.compile(
            "(case|run|sim|simulation|scene|scenario|recording|episode|trial|seed|rep|replication|repetition"
                    + "|iter|iteration|round|replicate|replica|realization|realisation|drop|batch|fold|rollout"
                    + "|experiment|session|sequence|video|clip|dataset|file|location)(id|no|nr|num|number|name|index|idx)?");

    private final Columns columns;
    private final IdColumns id;
    private final List<Column> unused;
    private final RawTrace into;
    private final InterleavedUsers interleaved = new InterleavedUsers();
    private final List<Column> runColumns;
    private final Map<Samples, List<String>> firstRuns = new HashMap<>();

    /** The first column in which one id was seen with two values. */
    private @Nullable Column run;

    IdChecks(Columns columns, IdColumns id, List<Column> unused, RawTrace into) {
        this.columns = columns;
        this.id = id;
        this.unused = unused;
        this.into = into;
        runColumns = id.isEmpty()
                ? List.of()
                : unused.stream()
                        .filter(column ->
                                RUN.matcher(column.heading().letters()).matches())
                        .toList();
    }

    /** Takes note of a row that was read. */
    void add(Samples user, double timeS, Vector3D atM, List<String> cells) {
        if (id.isEmpty()) {
            interleaved.add(timeS, atM, cells);
        }
        if (run == null && !runColumns.isEmpty()) {
            List<String> first = firstRuns.computeIfAbsent(user, key -> List.copyOf(cells));
            run = runColumns.stream()
                    .filter(column -> !column.in(cells).equals(column.in(first)))
                    .findFirst()
                    .orElse(null);
        }
    }

    /** Warns or refuses, once all rows are read and sorted. */
    void finish() {
        if (!id.isEmpty()) {
            checkRepeatedIds();
        } else if (!columns.isChosen(Role.ID)) {
            into.users().values().forEach(this::checkLoneUser);
        }
    }

    private void checkRepeatedIds() {
        long mixed = into.users().values().stream()
                .filter(user -> user.jumps() > Math.max(1, MOST_JUMPS * user.size()))
                .count();
        String ids = id.columns().stream().map(IdChecks::asOption).collect(Collectors.joining(","));
        if (run != null) {
            String doubt = "ids repeat under different values of " + run
                    + "; if those are different users, set trace.id=[" + asOption(run) + "," + ids + "]";
            if (mixed > 0 && !columns.isChosen(Role.ID)) {
                throw into.place().error(doubt + ", or else trace.id=" + ids);
            }
            if (mixed > 0 || !columns.isChosen(Role.ID)) {
                into.warn(doubt);
            }
        } else if (mixed > 0 && !into.is(Trait.CANONICAL)) {
            into.warn("users often repeat a time at another place (" + mixed + "); if ids start again in each run, name"
                    + " the runs' column too, as in trace.id=[run," + ids
                    + "]. If the times are too coarse, set trace.time to finer ones");
        }
    }

    private void checkLoneUser(Samples user) {
        int jumps = user.jumps();
        if (jumps <= MOST_JUMPS * user.size()) {
            interleaved
                    .among(unused)
                    .or(() -> Columns.mentioning(unused, "id"))
                    .ifPresent(column ->
                            into.warn("read as one user; if " + column + " tells users apart, set trace.id to it"));
            return;
        }
        String doubt = "there is no id column, yet " + jumps + " of " + user.size()
                + " rows repeat a time at another place; set trace.id to the users' column"
                + (unused.isEmpty() ? "" : " (" + Columns.list(unused) + ")") + ", or to none if there is one user";
        if (!columns.isChosen(Role.TIME)) {
            throw into.place().error(doubt);
        }
        into.warn(doubt);
    }

    /** A column as a list of them can name it without quotes. */
    private static String asOption(Column column) {
        return column.heading().text().matches("\\w+") ? column.heading().text() : Integer.toString(column.index());
    }
}
