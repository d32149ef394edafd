package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.TraceOptions.Role;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;
import slewsim.internal.trace.table.Columns.Column;

/** A trace that is a table, with a row for each sample. */
public final class TableReader {
    /** The column that is 1 on the last row before an absence. */
    public static final String LEAVES = "leaves";

    /** The header of the tables that slewsim writes. */
    public static final List<String> CANONICAL_HEADER = List.of("time_s", "user", "x_m", "y_m", "z_m", LEAVES);

    /**
     * The id and the position in a row. Most tables have one such set of columns; SUMO's have one for each kind of user.
     *
     * @param kind empty in a table with one set
     */
    private record UserColumns(String kind, IdColumns id, PositionColumns position) {
        /** The row's id, after its kind if it has one. */
        String idIn(List<String> cells) {
            String written = id.in(cells);
            return kind.isEmpty() || written.isEmpty() ? written : kind + ":" + written;
        }
    }

    private final RawTrace into;
    private final Table table;
    private final TimeColumn clock;
    private final List<UserColumns> users = new ArrayList<>();
    private final Optional<Column> leaves;
    private final List<Column> unused;
    private final IdChecks idChecks;

    private TableReader(Table table, RawTrace into) {
        this.into = into;
        this.table = table;
        Columns columns = table.columns();
        clock = new TimeColumn(table, columns);
        List<String> kinds = table.kinds().stream()
                .filter(kind -> ofKind(columns, kind).suggests(Role.X))
                .toList();
        // Options that pick columns leave only one set.
        boolean several = kinds.size() > 1
                && !columns.isChosen(Role.ID)
                && !columns.options().choosesPosition();
        for (String kind : several ? kinds : List.of("")) {
            Columns own = several ? ofKind(columns, kind) : columns;
            PositionColumns position = new PositionColumns(table, own);
            users.add(new UserColumns(kind, IdColumns.find(table, own, clock, position.isGeographic()), position));
        }
        leaves = columns.plain(LEAVES);
        List<Column> used = new ArrayList<>(clock.columns());
        users.forEach(user -> {
            used.addAll(user.id().columns());
            used.addAll(user.position().columns());
        });
        leaves.ifPresent(used::add);
        unused = table.unused(used);
        idChecks = new IdChecks(columns, users.get(0).id(), unused, into);
    }

    public static void read(TraceFile source, RawTrace into) {
        Table table = new Table(source, into);
        if (PlaceTable.hasNoTimes(table, into)) {
            PlaceTable.readUsers(table, into);
            return;
        }
        TableReader reader = new TableReader(table, into);
        table.forEachRow(reader.users.get(0).id().columns(), reader::row);
        reader.finish();
    }

    private static Columns ofKind(Columns columns, String kind) {
        return columns.only(column -> column.heading().letters().startsWith(kind));
    }

    private void row(List<String> cells, Place place) {
        if (clock.isMissingIn(cells)) {
            into.count("rows without a time were passed over", place);
            return;
        }
        double timeS = clock.seconds(cells, place);
        boolean placed = false;
        for (UserColumns user : users) {
            Optional<Vector3D> atM = user.position().in(cells, place);
            if (atM.isPresent()) {
                add(into.user(user.idIn(cells), place), timeS, atM.get(), cells, place);
                placed = true;
            }
        }
        if (!placed) {
            into.count("rows without a position were passed over", place);
        }
    }

    private void add(Samples user, double timeS, Vector3D atM, List<String> cells, Place place) {
        into.add(user, timeS, atM, place);
        idChecks.add(user, timeS, atM, cells);
        if (leaves.isPresent() && isSet(leaves.get(), cells, place)) {
            user.leaveAfter(user.size() - 1);
        }
    }

    private static boolean isSet(Column column, List<String> cells, Place place) {
        String cell = column.in(cells);
        double flag = cell.isEmpty() ? 0 : Numbers.withEitherMark(cell);
        if (flag != 0 && flag != 1) {
            throw place.error(column + ": expected 0 or 1, found " + Spelling.quote(cell));
        }
        return flag == 1;
    }

    private void finish() {
        if (leaves.isPresent()) {
            into.mark(Trait.CANONICAL);
        }
        if (table.header().equals(CANONICAL_HEADER)) {
            into.mark(Trait.OPEN_ENDED);
        }
        if (users.size() > 1) {
            into.dropKindsFromIds(users.stream().map(UserColumns::kind).toList());
        }
        into.fact(
                "columns",
                clock + ", "
                        + users.stream()
                                .map(user -> user.id() + ", " + user.position())
                                .collect(Collectors.joining("; ")));
        if (!unused.isEmpty()) {
            into.fact("not used", Columns.list(unused));
        }
        into.users().values().forEach(Samples::sort);
        users.get(0).position().check(unused);
        clock.check(unused);
        idChecks.finish();
    }
}
