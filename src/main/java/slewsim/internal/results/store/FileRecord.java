package slewsim.internal.results.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.model.InputException;

/** The content of {@value #FILE}: which of a folder's files slewsim wrote, and what they held. */
public final class FileRecord {
    public static final String FILE = "slewsim-files.json";

    /** Whose a file is. */
    enum Owner {
        /** There is no such file, or it is as slewsim left it, finished or not. It may be destroyed. */
        SLEWSIM,
        /** It is a result, but may hold changes of the user's. It may be moved aside. */
        UNSURE,
        /** slewsim did not write it, or somebody has changed it since. It is left alone. */
        USER
    }

    /** What the record says of a file. Only one that is {@value #WRITTEN} has a size and a hash. */
    private record Entry(String state, long bytes, String sha256) {
        static Entry of(Path file) {
            return new Entry(WRITTEN, Disk.reading(file, () -> Files.size(file)), Sha256.ofFiles(List.of(file)));
        }

        boolean hasHash() {
            return state.equals(WRITTEN);
        }
    }

    private static final String WRITTEN = "written";
    private static final Entry UNFINISHED = new Entry("unfinished", 0, "");
    private static final Entry UNVERIFIED = new Entry("unverified", 0, "");

    /** Text that stops in the middle of a line that is no comment. */
    private static final Pattern BROKEN_LINE = Pattern.compile("(?m)^[^#\\n]+\\z");

    private final Path folder;
    private final Map<String, Entry> entries = new TreeMap<>();

    /** A folder's record. For a folder without one, it lists the files that look like slewsim's. */
    public FileRecord(Path folder) {
        this.folder = folder;
        if (!Disk.exists(folder.resolve(FILE))) {
            UnrecordedFiles.in(folder).forEach(name -> entries.put(name, UNVERIFIED));
            return;
        }
        try {
            for (Section file : Json.read(folder.resolve(FILE)).sections("files", List.of())) {
                String state = file.required("state").oneOf(List.of(WRITTEN, UNFINISHED.state, UNVERIFIED.state));
                long bytes = file.integer("bytes", 0, 0, Long.MAX_VALUE);
                String sha256 = state.equals(WRITTEN) ? file.required("sha256").text() : "";
                entries.put(file.required("name").text(), new Entry(state, bytes, sha256));
            }
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; to go on without this list of files, remove it", e);
        }
    }

    /** The files that are there and have an entry, changed or not. */
    public List<String> names() {
        return Disk.names(folder).stream().filter(entries::containsKey).toList();
    }

    /** It reads the whole file. Users edit a saved scenario to run it again, so a changed one is no obstacle. */
    Owner owner(String name) {
        if (!isListed(name)) {
            return Disk.exists(folder.resolve(name)) ? Owner.USER : Owner.SLEWSIM;
        }
        if (isChanged(name)) {
            return name.equals(ResultFolder.SCENARIO) ? Owner.UNSURE : Owner.USER;
        }
        return entry(name).state.equals(UNVERIFIED.state) ? Owner.UNSURE : Owner.SLEWSIM;
    }

    /** Why a file is the user's. */
    String reason(String name) {
        return isListed(name) ? "which has been changed since slewsim wrote it" : "which slewsim did not write";
    }

    /** Whether the scenario has other keys or values than slewsim wrote. Comments and layout do not count. */
    public boolean isScenarioAltered() {
        return isChanged(ResultFolder.SCENARIO)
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
        if (!hasHash(ResultFolder.SCENARIO) && isCutShort(scenario, lastKey)) {
            throw Place.of(scenario).error("its end is missing" + consequence);
        }
        for (String name : files.stream().filter(this::isChanged).toList()) {
            Path file = folder.resolve(name);
            if (Entry.of(file).bytes() < entry(name).bytes()) {
                throw Place.of(file)
                        .error("it is shorter than slewsim wrote it, so rows or digits may be lost;"
                                + " restore it or, to draw it as it is, delete " + FILE);
            }
            warn.accept(file + " has been changed since slewsim wrote it, and is drawn as it is now");
        }
    }

    private static boolean isCutShort(Path scenario, String lastKey) {
        String text = Disk.reading(scenario, () -> Files.readString(scenario, StandardCharsets.ISO_8859_1));
        return Yaml.read(scenario).at(lastKey).map(Node::isNull).orElse(true)
                || BROKEN_LINE.matcher(text).find();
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
        entries.put(name, UNFINISHED);
    }

    /** Lets a file be written again although the user has changed it. Their version will be moved aside. */
    void allowChanged(String name) {
        if (isChanged(name)) {
            entries.put(name, UNVERIFIED);
        }
    }

    void forget(String name) {
        entries.remove(name);
    }

    /** Replaces the folder's record in one step. */
    void save(Path drafts) {
        Stream<Json> files = entries.keySet().stream()
                .map(name -> new Json()
                        .with("name", name)
                        .with("state", entry(name).state())
                        .withIf(entry(name).hasHash(), "bytes", entry(name).bytes())
                        .withIf(entry(name).hasHash(), "sha256", entry(name).sha256()));
        String text = Json.versioned().with("files", files).document();
        Disk.write(drafts.resolve(FILE), draft -> Files.writeString(draft, text));
        Disk.move(drafts.resolve(FILE), folder.resolve(FILE));
    }

    private boolean isListed(String name) {
        return entries.containsKey(name) && Disk.isPlainFile(folder.resolve(name));
    }

    private boolean hasHash(String name) {
        return isListed(name) && entry(name).hasHash();
    }

    private boolean isChanged(String name) {
        return hasHash(name) && !entry(name).equals(Entry.of(folder.resolve(name)));
    }

    private Entry entry(String name) {
        return Objects.requireNonNull(entries.get(name));
    }
}
