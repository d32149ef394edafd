package slewsim.internal.radio.antenna.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import slewsim.internal.input.Place;
import slewsim.internal.input.TextFile;
import slewsim.internal.radio.antenna.file.Grid.Sample;
import slewsim.model.InputException;

/** What a pattern file holds. */
public sealed interface PatternFile permits TwoCuts, Grid {
    int MAX_BYTES = 256 << 20;

    /** The frequency that the file says it is for. */
    Optional<StatedFrequency> frequency();

    /**
     * Reads a file, whose content tells its format. Of several frequencies, it takes the nearest. Only numbers and
     * English keywords count, so a guessed encoding changes nothing.
     *
     * @throws InputException if it is damaged or of no known format
     */
    static PatternFile read(Path file, double frequencyHz) {
        TextFile text = TextFile.read(file, MAX_BYTES);
        Place place = text.place();
        List<Line> lines = Line.of(text);
        if (lines.isEmpty()) {
            throw place.error("the file holds no pattern: it is empty");
        }
        for (int i = 0; i < lines.size(); i++) {
            if (MsiReader.startsCut(lines.get(i))) {
                return MsiReader.read(lines, place);
            }
            if (NsmaReader.startsCut(lines.get(i))) {
                return NsmaReader.read(lines, frequencyHz, place);
            }
            List<Line> below = lines.subList(i + 1, lines.size());
            Line line = lines.get(i);
            Optional<List<Sample>> samples =
                    SolverOutput.from(lines, i).or(() -> GridColumns.of(line).map(columns -> columns.samples(below)));
            if (samples.isPresent()) {
                return GridBuilder.build(samples.get(), frequencyHz, place);
            }
        }
        throw place.error(
                "not a pattern that slewsim knows; expected two cuts (MSI, Planet, NSMA), a table whose header"
                        + " names theta, phi and a gain, or a far field from FEKO (.ffe), NEC, CST (.ffs) or HFSS (.ffd)");
    }
}
