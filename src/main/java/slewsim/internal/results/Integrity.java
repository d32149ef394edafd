package slewsim.internal.results;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.results.metrics.Metric;
import slewsim.internal.results.store.FileRecord;
import slewsim.internal.results.store.ResultFolder;

/**
 * Checks that saved results are still what slewsim wrote. Much of a file can be lost and leave one that reads well, so
 * the readers cannot tell.
 */
public final class Integrity {
    /** Text that stops in the middle of a line that is no comment. */
    private static final Pattern BROKEN_LINE = Pattern.compile("(?m)^[^#\\n]+\\z");

    private static final String REMEDY = "; restore it, or make the results again";

    private final Path folder;
    private final FileRecord record;

    public Integrity(Path folder) {
        this.folder = folder;
        this.record = FileRecord.of(folder);
    }

    /** Refuses a run whose scenario was altered, or one of whose {@code files} was cut. Other changes are warned of. */
    public void checkRun(List<String> files, Consumer<String> warn) {
        checkScenario(root -> root.optional("users")
                .filter(users -> users.node() instanceof Node.Sequence)
                .isPresent());
        files.forEach(name -> check(name, warn));
    }

    /** As {@link #checkRun}, for a study that ranks by {@code metric}. */
    public void checkStudy(Metric metric, List<String> files, Consumer<String> warn) {
        checkScenario(root -> root.section("study")
                .optional("metric")
                .filter(key ->
                        key.node() instanceof Node.Scalar word && word.text().equals(metric.key()))
                .isPresent());
        files.forEach(name -> check(name, warn));
    }

    /** {@code hasItsEnd} looks for the key that is written last, which is all there is to go by without a hash. */
    private void checkScenario(Predicate<Section> hasItsEnd) {
        Path file = folder.resolve(ResultFolder.SCENARIO);
        if (record.isScenarioAltered()) {
            throw Place.of(file)
                    .error("its keys or values have been changed or lost since slewsim wrote it, so it no longer"
                            + " describes these results" + REMEDY);
        }
        if (!record.hasHash(ResultFolder.SCENARIO)
                && (!hasItsEnd.test(Section.of(Yaml.read(file))) || endsInMidLine(file))) {
            throw Place.of(file).error("its end is missing, so it no longer describes these results" + REMEDY);
        }
    }

    private void check(String name, Consumer<String> warn) {
        if (!record.isChanged(name)) {
            return;
        }
        Path file = folder.resolve(name);
        if (record.isShortened(name)) {
            throw Place.of(file)
                    .error("it is shorter than slewsim wrote it, so rows or digits may be lost; restore it or, to draw"
                            + " it as it is, delete " + FileRecord.FILE);
        }
        warn.accept(file + " has been changed since slewsim wrote it, and is drawn as it is now");
    }

    private static boolean endsInMidLine(Path file) {
        try {
            return BROKEN_LINE
                    .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                    .find();
        } catch (IOException e) {
            throw Place.of(file).unreadable(e);
        }
    }
}
