package slewsim.internal.results.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import slewsim.internal.input.Section;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.model.InputException;

/** The content of {@value #FILE}: which of a folder's files slewsim wrote, and what they held. */
public final class FileRecord {
    public static final String FILE = "slewsim-files.json";

    /** Whose a file is. */
    public enum Owner {
        /** There is no such file, or it is as slewsim left it, finished or not. It may be destroyed. */
        SLEWSIM,
        /** It looks like slewsim's, but a change would not show. It may be moved aside. */
        UNKNOWN,
        /** slewsim did not write it, or somebody has changed it since. It is left alone. */
        USER
    }

    /** What the record says of a file. Only one that is written has a size and a hash. */
    private record Entry(State state, long bytes, String sha256) {
        static final Entry UNFINISHED = new Entry(State.UNFINISHED, 0, "");
        static final Entry UNVERIFIED = new Entry(State.UNVERIFIED, 0, "");

        enum State {
            WRITTEN,
            UNFINISHED,
            UNVERIFIED
        }

        static Entry of(Path file) {
            return new Entry(State.WRITTEN, Disk.size(file), Sha256.ofFiles(List.of(file)));
        }

        static Entry read(Section file) {
            return switch (file.required("state").choice(State.class)) {
                case WRITTEN ->
                    new Entry(
                            State.WRITTEN,
                            file.required("bytes").integer(0, Long.MAX_VALUE),
                            file.required("sha256").text());
                case UNFINISHED -> UNFINISHED;
                case UNVERIFIED -> UNVERIFIED;
            };
        }
    }

    private final Path folder;
    private final Map<String, Entry> entries = new TreeMap<>();

    private FileRecord(Path folder) {
        this.folder = folder;
    }

    /** A folder's record. For a folder without one, it lists the files that look like slewsim's. */
    public static FileRecord of(Path folder) {
        FileRecord record = new FileRecord(folder);
        if (!Disk.exists(folder.resolve(FILE))) {
            UnrecordedFiles.in(folder).forEach(record::unverified);
            return record;
        }
        try {
            Json.readVersioned(folder.resolve(FILE)).required("files").items("a list").stream()
                    .map(Section::new)
                    .forEach(file -> record.entries.put(file.required("name").text(), Entry.read(file)));
            return record;
        } catch (InputException e) {
            throw new InputException(e.getMessage() + "; to go on without this list of files, remove it", e);
        }
    }

    /** It reads the whole file. */
    public Owner owner(String name) {
        Path file = folder.resolve(name);
        Entry entry = entries.get(name);
        if (!Disk.exists(file)) {
            return Owner.SLEWSIM;
        }
        if (entry == null || !Disk.isPlainFile(file) || (hasHash(name) && !entry.equals(Entry.of(file)))) {
            return Owner.USER;
        }
        return entry.equals(Entry.UNVERIFIED) ? Owner.UNKNOWN : Owner.SLEWSIM;
    }

    /** Whether slewsim finished a file that is still there, so that a change would show. */
    public boolean hasHash(String name) {
        Entry entry = entries.get(name);
        return entry != null && entry.state() == Entry.State.WRITTEN && Disk.isPlainFile(folder.resolve(name));
    }

    /** Whether slewsim wrote a file, and somebody has changed it since. */
    public boolean isChanged(String name) {
        return hasHash(name) && owner(name) == Owner.USER;
    }

    /** The files that are there and have an entry, changed or not. */
    public List<String> names() {
        return Disk.names(folder).stream().filter(entries::containsKey).toList();
    }

    /** Whether a file has fewer bytes than slewsim wrote. */
    public boolean isShortened(String name) {
        Entry entry = entries.get(name);
        return entry != null && Disk.size(folder.resolve(name)) < entry.bytes();
    }

    /** Whether the scenario has other keys or values than slewsim wrote. Comments and layout do not count. */
    public boolean isScenarioAltered() {
        Entry entry = entries.get(ResultFolder.SCENARIO);
        return entry != null && isChanged(ResultFolder.SCENARIO) && !scenarioSays(entry.sha256());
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
        String text = Json.document(json -> {
            json.writeNumberField("format", ResultFolder.FORMAT);
            Json.objects(json, "files", entries.entrySet(), file -> {
                Entry entry = file.getValue();
                json.writeStringField("name", file.getKey());
                json.writeStringField("state", Spelling.of(entry.state()));
                if (entry.state() == Entry.State.WRITTEN) {
                    json.writeNumberField("bytes", entry.bytes());
                    json.writeStringField("sha256", entry.sha256());
                }
            });
        });
        WholeFile.write(drafts.resolve(FILE), text.getBytes(StandardCharsets.UTF_8));
        Disk.move(drafts.resolve(FILE), folder.resolve(FILE));
    }
}
