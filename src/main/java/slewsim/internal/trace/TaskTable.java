package slewsim.internal.trace;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Place;
import slewsim.internal.input.Range;
import slewsim.internal.input.Spelling;
import slewsim.internal.limit.Heap;
import slewsim.internal.trace.io.FileMemory;
import slewsim.internal.trace.io.TraceFile;
import slewsim.internal.trace.table.CellNumbers;
import slewsim.internal.trace.table.Columns;
import slewsim.internal.trace.table.Dialect;
import slewsim.internal.trace.table.Heading;
import slewsim.internal.trace.table.SpreadsheetText;
import slewsim.internal.workload.Arrival;

/** Reads task arrivals from a table with the columns time_s, user, bits and, if wanted, deadline_s. */
public final class TaskTable {
    private static final List<String> REQUIRED = List.of("time_s", "user", "bits");
    private static final String DEADLINE = "deadline_s";
    private static final int TOP_LINES = 200;
    private static final int MAX_TASKS = 10_000_000;
    private static final double TASK_BYTES = 44;

    private final Encoding encoding;
    private final Dialect dialect;
    private final List<String> header;
    private final CellNumbers numbers;
    private final Set<String> users;
    private final double defaultDeadlineS;
    private final Map<String, List<Arrival>> byUser = new HashMap<>();
    private int tasks;

    private TaskTable(
            Encoding encoding, Dialect dialect, List<String> header, Set<String> users, double defaultDeadlineS) {
        this.encoding = encoding;
        this.dialect = dialect;
        this.header = header;
        this.numbers = new CellNumbers(
                Optional.empty(), dialect, "write it without a mark of thousands, or with one more decimal");
        this.users = users;
        this.defaultDeadlineS = defaultDeadlineS;
    }

    /**
     * Each user's tasks, in time order.
     *
     * @param users the ids that rows may name
     * @param defaultDeadlineS for rows without one
     */
    public static Map<String, List<Arrival>> read(Path file, Set<String> users, double defaultDeadlineS) {
        TraceFile source = TraceFile.of(file);
        List<String> top = source.headLines().stream().limit(TOP_LINES).toList();
        for (int line = 1; line <= top.size(); line++) {
            for (char delimiter : "\t;|, ".toCharArray()) {
                Dialect dialect = new Dialect(delimiter);
                List<String> header = dialect.cells(top.get(line - 1)).stream()
                        .map(TaskTable::name)
                        .toList();
                if (header.containsAll(REQUIRED)) {
                    return new TaskTable(source.encoding(), dialect, header, users, defaultDeadlineS)
                            .rows(source, line);
                }
            }
        }
        throw source.place().error("found no header with the columns time_s, user and bits");
    }

    private Map<String, List<Arrival>> rows(TraceFile source, int headerLine) {
        checkHeader(source.place().atLine(headerLine));
        for (int line = 1; line < headerLine; line++) {
            if (users.contains(cell(dialect.cells(source.headLines().get(line - 1)), "user"))) {
                throw source.place()
                        .atLine(line)
                        .error("a task stands above the header, which is on line " + headerLine);
            }
        }
        source.headLines().stream()
                .skip(headerLine)
                .map(dialect::cells)
                .forEach(cells -> Stream.of("time_s", "bits", DEADLINE)
                        .map(name -> cell(cells, name))
                        .forEach(numbers::learn));
        FileMemory memory = new FileMemory(source, Heap.available(), TASK_BYTES);
        try {
            dialect.forEachRow(source, headerLine + 1, false, (cells, place) -> {
                row(cells, place);
                memory.check(tasks, byUser.size());
            });
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        byUser.values().forEach(list -> list.sort(Comparator.comparingDouble(Arrival::timeS)));
        return byUser;
    }

    /** Other columns are passed over, but not one that may be the deadline in another spelling or unit. */
    private void checkHeader(Place place) {
        for (String name : header) {
            boolean read = REQUIRED.contains(name) || name.equals(DEADLINE);
            if (read && Collections.frequency(header, name) > 1) {
                throw place.error("there are two columns called " + name);
            }
            if (!read
                    && (name.startsWith("deadline")
                            || Spelling.nearest(name, List.of(DEADLINE)).isPresent())) {
                throw place.error("the column " + Spelling.quote(name) + " would not be read; deadlines go in "
                        + DEADLINE + ", in seconds after the arrival");
            }
        }
    }

    private void row(List<String> cells, Place place) {
        if (cells.stream().allMatch(String::isEmpty)) {
            return;
        }
        if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw place.error("the row has " + cells.size() + " cells where the header has " + header.size());
        }
        if (++tasks > MAX_TASKS) {
            throw place.error("more than the limit of " + MAX_TASKS + " tasks");
        }
        double timeS = number(cells, "time_s", Range.of(0, 1e9), place);
        String written = cell(cells, "user");
        String user = users.contains(written)
                ? written
                : Normalizer.normalize(SpreadsheetText.id(written), Normalizer.Form.NFC);
        if (!users.contains(user)) {
            throw place.error("no user with this workload has the id " + Spelling.quote(user)
                    + Spelling.nearest(user, new TreeSet<>(users))
                            .map(id -> "; did you mean '" + id + "'?")
                            .orElse("")
                    + (encoding.guessed()
                            ? " (the file is not UTF-8, and was read as " + encoding.charset() + "; save it as UTF-8)"
                            : ""));
        }
        boolean due = !cell(cells, DEADLINE).isEmpty();
        byUser.computeIfAbsent(user, id -> new ArrayList<>())
                .add(new Arrival(
                        timeS,
                        number(cells, "bits", Range.of(1, 1e15), place),
                        due ? number(cells, DEADLINE, Range.of(1e-9, 1e9), place) : defaultDeadlineS));
    }

    private double number(List<String> cells, String name, Range range, Place place) {
        double number =
                numbers.parse(cell(cells, name), new Columns.Column(header.indexOf(name), Heading.of(name)), place);
        if (!range.contains(number)) {
            throw place.error(name + ": expected " + range + ", found " + Spelling.quote(cell(cells, name)));
        }
        return number;
    }

    private String cell(List<String> cells, String name) {
        int index = header.indexOf(name);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    /** "Time (s)" is time_s. */
    private static String name(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]++", " ")
                .strip()
                .replace(' ', '_');
    }
}
