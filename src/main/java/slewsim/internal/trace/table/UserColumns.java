package slewsim.internal.trace.table;

import java.util.List;
import java.util.stream.Stream;
import slewsim.internal.trace.option.TableOptions.Role;
import slewsim.internal.trace.sample.RawTrace;
import slewsim.internal.trace.table.Columns.Column;

/**
 * The id and the position in a row. Most tables have one such set of columns; SUMO's have one for each kind of user.
 *
 * @param kind empty in a table with one set
 */
record UserColumns(String kind, IdColumns id, PositionColumns position) {

    /** The sets of a table. Options that pick columns leave only one. */
    static List<UserColumns> find(
            Columns columns,
            List<String> kinds,
            List<List<String>> sample,
            TimeColumn clock,
            CellNumbers numbers,
            RawTrace into) {
        List<String> present = kinds.stream()
                .filter(kind -> ofKind(columns, kind).suggests(Role.X))
                .toList();
        boolean several = present.size() > 1
                && !columns.isChosen(Role.ID)
                && !columns.options().choosesPosition();
        return (several ? present : List.of(""))
                .stream()
                        .map(kind -> {
                            Columns own = several ? ofKind(columns, kind) : columns;
                            PositionColumns position = new PositionColumns(own, sample, numbers, into);
                            return new UserColumns(
                                    kind, IdColumns.find(own, sample, clock, position.isGeographic(), into), position);
                        })
                        .toList();
    }

    List<Column> columns() {
        return Stream.concat(id.columns().stream(), position.columns().stream()).toList();
    }

    /** The row's id, after its kind if it has one. */
    String idIn(List<String> cells) {
        String written = id.in(cells);
        return kind.isEmpty() || written.isEmpty() ? written : kind + ":" + written;
    }

    private static Columns ofKind(Columns columns, String kind) {
        return columns.only(column -> column.heading().letters().startsWith(kind));
    }

    @Override
    public String toString() {
        return id + ", " + position;
    }
}
