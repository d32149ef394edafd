package slewsim.internal.results.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.model.InputException;

/** The content of {@value #FILE}: which of a folder's files slewsim wrote, and what they held. */
public final class FileRecord {
    public static final String FILE = "slewsim-files.json";

    /** What slewsim may do with a file. */
    enum Status {
        /** There is no such file, or it is as slewsim left it, finished or not. It may be destroyed. */
        OWN,
        /** It looks like slewsim's, but a change would not show. It may be moved aside. */
        UNSURE,
        /** Somebody has changed it since slewsim wrote it. It is left alone. */
        CHANGED,
        /** slewsim did not write it. It is left alone. */
        FOREIGN;

        boolean isUsers() {
            return this == CHANGED || this == FOREIGN;
        }

        /** Why it is the user's, to follow "which". */
        String reason() {
            return this == CHANGED ? "has been changed since slewsim wrote it" : "slewsim did not write";
        }
    }

    /** What the record says of a file, in its own words. Only one that is finished has a size and a hash. */
    private record Entry(String state, long bytes, String sha256) {
        static final Entry UNFINISHED = new Entry("unfinished", 0, "");
        static final Entry UNVERIFIED = new Entry("unverified", 0, "");
        static final String WRITTEN = "written";

        static Entry of(Path file) {
            return new Entry(WRITTEN, Disk.size(file), Sha256.ofFiles(List.of(file)));
        }

        static Entry read(Section file) {
            String state = file.required("state").oneOf(List.of(WRITTEN, UNFINISHED.state, UNVERIFIED.state));
            return state.equals(WRITTEN)
                    ? new Entry(
                            state,
                            file.required("bytes").integer(0, Long.MAX_VALUE),
                            file.required("sha256").text())
                    : new Entry(state, 0, "");
        }

        boolean hasHash() {
            return state.equals(WRITTEN);
        }

        Json toJson(String name) {
            Json json = new Json().with("name", name).with("state", state);
            return hasHash() ? json.with("bytes", bytes).with("sha256", sha256) : json;
        }
    }

    /** Text that stops in the middle of a line that is no comment. */
    private static final Pattern BROKEN_LINE = Pattern.compile("(?m)^[^#\\n]+\\z");

    private final Path folder;
    private final Map<String, Entry> entries = new TreeMap<>();

    /** A folder's record. For a folder without one, it lists the files that look like slewsim's. */
    public FileRecord(Path folder) {
        this.folder = folder;
        if (!Disk.exists(folder.resolve(FILE))) {
            UnrecordedFiles.in(folder).forEach(this::unverified);
            return;
        }
        try {
            for (Section file : Json.read(folder.resolve(FILE)).sections("files", List.of())) {
                entries.put(file.required("name").text(), Entry.read(file));
            }
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; to go on without this list of files, remove it", e);
        }
    }

    /** It reads the whole file. */
    Status status(String name) {
        Path file = folder.resolve(name);
        Entry entry = entries.get(name);
        if (entry == null || !Disk.isPlainFile(file)) {
            return Disk.exists(file) ? Status.FOREIGN : Status.OWN;
        }
        if (entry.hasHash() && !entry.equals(Entry.of(file))) {
            return Status.CHANGED;
        }
        return entry.equals(Entry.UNVERIFIED) ? Status.UNSURE : Status.OWN;
    }

    /** The files that are there and have an entry, changed or not. */
    public List<String> names() {
        return Disk.names(folder).stream().filter(entries::containsKey).toList();
    }

    /** Whether the scenario has other keys or values than slewsim wrote. Comments and layout do not count. */
    public boolean isScenarioAltered() {
        return status(ResultFolder.SCENARIO) == Status.CHANGED
                && !scenarioSays(entry(ResultFolder.SCENARIO).sha256());
    }

    /**
     * Refuses results whose scenario was altered, or one of whose {@code files} was cut, and warns of other changes. Much of
     * a file can be lost and leave one that reads well, so the readers cannot tell.
     *
     * @param lastKey the scenario's, which is all there is to go by without a hash
     */
    public void check(String lastKey, List<String> files, Consumer<String> warn) {
        Path scenario = folder.resolve(ResultFolder.SCENARIO);
        String consequence = ", so it no longer describes these results; restore it, or make the results again";
        if (isScenarioAltered()) {
            throw Place.of(scenario)
                    .error("its keys or values have been changed or lost since slewsim wrote it" + consequence);
        }
        if (!(entry(ResultFolder.SCENARIO).hasHash() && Disk.isPlainFile(scenario)) && isCutShort(scenario, lastKey)) {
            throw Place.of(scenario).error("its end is missing" + consequence);
        }
        for (String name :
                files.stream().filter(name -> status(name) == Status.CHANGED).toList()) {
            Path file = folder.resolve(name);
            if (Disk.size(file) < entry(name).bytes()) {
                throw Place.of(file)
                        .error(
                                "it is shorter than slewsim wrote it, so rows or digits may be lost; restore it or, to draw"
                                        + " it as it is, delete " + FILE);
            }
            warn.accept(file + " has been changed since slewsim wrote it, and is drawn as it is now");
        }
    }

    private static boolean isCutShort(Path scenario, String lastKey) {
        return Yaml.read(scenario).at(lastKey).filter(node -> !node.isNull()).isEmpty()
                || BROKEN_LINE
                        .matcher(Disk.reading(scenario, () -> Files.readString(scenario, StandardCharsets.ISO_8859_1)))
                        .find();
    }

    /** Whether the scenario is the text with this hash, but for comments and layout. */
    boolean scenarioSays(String sha256) {
        try {
            String text = YamlWriter.write(Yaml.read(folder.resolve(ResultFolder.SCENARIO)));
            return Sha256.ofTexts(Stream.of(text)).equals(sha256);
        } catch (InputException notYaml) {
            return false;
        }
    }

    /** Records that slewsim wrote under this name what {@code content} holds. */
    void written(String name, Path content) {
        entries.put(name, Entry.of(content));
    }

    void unfinished(String name) {
        entries.put(name, Entry.UNFINISHED);
    }

    void unverified(String name) {
        entries.put(name, Entry.UNVERIFIED);
    }

    void forget(String name) {
        entries.remove(name);
    }

    /** Replaces the folder's record in one step. */
    void save(Path drafts) {
        Json record = Json.versioned()
                .with("files", entries.keySet().stream().map(name -> entry(name).toJson(name)));
        Disk.write(drafts.resolve(FILE), draft -> Files.writeString(draft, record.document()));
        Disk.move(drafts.resolve(FILE), folder.resolve(FILE));
    }

    private Entry entry(String name) {
        return entries.getOrDefault(name, Entry.UNVERIFIED);
    }
}
