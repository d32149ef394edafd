package slewsim.internal.trace.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import slewsim.internal.input.Numbers;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.option.Role;
import slewsim.internal.trace.option.Unit;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.sample.RawTrace.Trait;
import slewsim.internal.trace.sample.Samples;

/** A trace that is a table, with a row for each sample. */
public final class TableReader {
    /** The column that is 1 on the last row before an absence. */
    public static final String LEAVES = "leaves";

    /** The header of the tables that slewsim writes. */
    public static final List<String> CANONICAL_HEADER = List.of("time_s", "user", "x_m", "y_m", "z_m", LEAVES);

    /**
     * The id and the position in a row. Most tables have one such set of columns; SUMO's have one for each kind of user.
     *
     * @param prefix of its ids; empty in a table with one set
     */
    private record UserColumns(String prefix, IdColumns id, PositionColumns position) {
        String idIn(Row row) {
            String written = id.in(row);
            return prefix.isEmpty() || written.isEmpty() ? written : prefix + written;
        }
    }

    private final Table table;
    private final RawTrace into;
    private final TimeColumn clock;
    private final List<String> kinds;
    private final List<UserColumns> users = new ArrayList<>();
    private final Optional<Column> leaves;
    private final Columns unused;
    private final IdChecks idChecks;

    private TableReader(Table table, RawTrace into) {
        this.table = table;
        this.into = into;
        clock = new TimeColumn(table);
        // Options that pick columns leave only one set.
        boolean chosen = table.columns.isChosen(Role.ID) || table.file.options().choosesPosition();
        kinds = table.known.map(KnownLayout::kinds).orElse(List.of()).stream()
                .filter(kind -> !chosen && ofKind(kind).suggests(Role.X))
                .toList();
        List<Column> used = new ArrayList<>(clock.columns());
        for (String kind : kinds.size() > 1 ? kinds : List.of("")) {
            PositionColumns position = new PositionColumns(table, ofKind(kind), into);
            IdColumns id = IdColumns.find(table, ofKind(kind), clock, position.isGeographic());
            users.add(new UserColumns(kind.isEmpty() ? "" : kind + ":", id, position));
            used.addAll(id.columns());
            used.addAll(position.columns());
        }
        leaves = table.columns.plain(LEAVES);
        leaves.ifPresent(used::add);
        unused = table.unused(used);
        idChecks = new IdChecks(table, users.get(0).id(), unused);
    }

    public static void read(TraceFile file, RawTrace into) {
        Table table = new Table(file);
        into.markIf(table.known.filter(KnownLayout::isAbsentInGaps).isPresent(), Trait.EVERY_STEP);
        if (PlaceTable.hasNoTimes(table)) {
            PlaceTable.readUsers(table, into);
        } else {
            new TableReader(table, into).read();
        }
    }

    private void read() {
        table.forEachRow(users.get(0).id().columns(), this::read);
        into.markIf(clock.unit() == Unit.FRAME, Trait.FRAMED);
        into.markIf(clock.unit() == Unit.DATETIME, Trait.DATED);
        into.markIf(leaves.isPresent(), Trait.CANONICAL);
        into.markIf(table.start.header().equals(CANONICAL_HEADER), Trait.OPEN_ENDED);
        if (users.size() > 1) {
            into.dropKindsFromIds(kinds);
        }
        List<String> sets =
                users.stream().map(user -> user.id + ", " + user.position).toList();
        table.file.fact("columns", clock + ", " + String.join("; ", sets));
        if (!unused.isEmpty()) {
            table.file.fact("not used", unused.toString());
        }
        into.users().values().forEach(Samples::sort);
        users.get(0).position().check(unused, into);
        clock.check(unused, into.users().values());
        idChecks.finish(into);
    }

    private void read(Row row) {
        if (clock.isMissingIn(row)) {
            table.file.count("rows without a time were passed over", row.place());
            return;
        }
        double timeS = clock.seconds(row);
        boolean placed = false;
        for (UserColumns user : users) {
            Optional<Vector3D> at = user.position.in(row);
            if (at.isPresent()) {
                add(into.user(user.idIn(row), row.place()), timeS, at.get(), row);
                placed = true;
            }
        }
        if (!placed) {
            table.file.count("rows without a position were passed over", row.place());
        }
    }

    private void add(Samples user, double timeS, Vector3D at, Row row) {
        into.add(user, timeS, at, row.place());
        idChecks.add(user, timeS, at, row);
        String cell = leaves.isEmpty() ? "" : leaves.get().in(row);
        double flag = cell.isEmpty() ? 0 : Numbers.withEitherMark(cell);
        if (flag == 1) {
            user.leaveAfter(user.size() - 1);
        } else if (flag != 0) {
            throw row.expected(leaves.orElseThrow(), "0 or 1");
        }
    }

    private Columns ofKind(String kind) {
        return table.columns.only(column -> column.letters().startsWith(kind));
    }
}
