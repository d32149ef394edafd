package slewsim.internal.radio.antenna.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import slewsim.internal.input.TextFile;
import slewsim.model.InputException;

/** What a pattern file holds. */
public sealed interface PatternFile permits TwoCuts, Grid {
    int MAX_BYTES = 256 << 20;

    /** The frequency that the file says it is for. */
    Optional<StatedFrequency> frequency();

    /**
     * Reads a file, whose content tells its format. Only numbers and English keywords count, so a guessed encoding
     * changes nothing.
     *
     * @throws InputException if it is damaged or of no known format
     */
    static PatternFile read(Path file) {
        TextFile text = TextFile.read(file, MAX_BYTES);
        List<Line> lines = Line.of(text);
        if (lines.isEmpty()) {
            throw text.place().error("the file holds no pattern: it is empty");
        }
        for (int i = 0; i < lines.size(); i++) {
            if (MsiReader.startsCut(lines.get(i))) {
                return MsiReader.read(lines, text.place());
            }
            Optional<GridColumns> columns = GridColumns.of(lines.get(i));
            if (columns.isPresent()) {
                List<Line> rest = lines.subList(i + 1, lines.size());
                Optional<GridColumns> withUnits = rest.stream().findFirst().flatMap(columns.get()::withUnitsIn);
                return withUnits.isPresent()
                        ? GridReader.read(withUnits.get(), rest.subList(1, rest.size()), text.place())
                        : GridReader.read(columns.get(), rest, text.place());
            }
        }
        throw text.place()
                .error("not a pattern that slewsim knows; expected text with the lines HORIZONTAL and VERTICAL (MSI,"
                        + " Planet), or a table whose header names the columns theta, phi and gain (CST, HFSS)");
    }
}
