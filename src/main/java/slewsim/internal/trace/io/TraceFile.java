package slewsim.internal.trace.io;

import static slewsim.internal.trace.option.TraceOption.ENCODING;

import com.fasterxml.jackson.core.JsonFactory;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.JsonReader;
import slewsim.internal.input.Place;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.internal.trace.option.TraceOptions.Content;
import slewsim.model.InputException;

/**
 * One reading of a data file: its text, the options that it is read by, and what the user should be told of it. Its
 * head is at hand for detection.
 */
public final class TraceFile {
    private static final int HEAD_BYTES = 1 << 20;

    /** A pass through a file from its start. */
    public interface Pass<T> {
        void over(T content) throws IOException;
    }

    /** Something that happened on many lines, and is worth one warning. */
    private record Tally(Place first, long count) {}

    private final Path file;
    private final Place place;
    private final Encoding encoding;
    private final String head;
    private final List<String> headLines;
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private TraceOptions options;
    private DoubleConsumer progress = read -> {};
    private double share;

    private TraceFile(Path file, TraceOptions options) {
        this.file = file;
        this.options = options;
        place = Place.of(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw error(Files.isDirectory(file) ? "a folder, not a file" : "not a regular file; save it first");
        }
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        readBytes(FileBytes.Piece.NONE, bytes -> start.write(bytes.readNBytes(HEAD_BYTES)));
        boolean headIsAll = start.size() < HEAD_BYTES;
        Encoding found = Encoding.of(start.toByteArray(), headIsAll);
        encoding = options.get(ENCODING).map(found::overriddenBy).orElse(found);
        head = encoding.decode(start.toByteArray());
        if (head.startsWith("PK\3\4")) {
            throw error("a zip archive or a spreadsheet; unpack it, or save it as CSV");
        }
        if (head.indexOf('\0') >= 0) {
            throw error(
                    "not a text file; export it as CSV or in another format that slewsim reads. If it is UTF-16 without a byte order mark, "
                            + (options.content() == Content.PATHS
                                    ? "save it as UTF-8"
                                    : "set trace.encoding to UTF-16LE or UTF-16BE"));
        }
        if (head.isBlank() && headIsAll) {
            throw error("the file is empty");
        }
        List<String> lines = head.lines().toList();
        headLines = headIsAll || lines.size() == 1 ? lines : lines.subList(0, lines.size() - 1);
    }

    /** Opens a file that has no options. */
    public static TraceFile of(Path file) {
        return of(file, new TraceOptions(Content.PATHS, Map.of(), Map.of()));
    }

    public static TraceFile of(Path file, TraceOptions options) {
        return new TraceFile(file, options);
    }

    public Place place() {
        return place;
    }

    public Encoding encoding() {
        return encoding;
    }

    public TraceOptions options() {
        return options;
    }

    /** Adds options that the file's content implies. The user's own come first. */
    public void assume(TraceOptions defaults) {
        options = options.withDefaults(defaults);
    }

    /** The first megabyte or so. */
    public String head() {
        return head;
    }

    /** The head's lines, without a last one that it cuts short, unless that is the only one. */
    public List<String> headLines() {
        return headLines;
    }

    /** From now on, tells {@code listener} each {@link #share} that is reached. */
    public void tell(DoubleConsumer listener) {
        progress = listener;
    }

    /** How much of the file the latest pass has read, from 0 to 1. */
    public double share() {
        return share;
    }

    /** Reads the text, in lines of bounded length. */
    public void readLines(Pass<BufferedReader> pass) {
        readBytes(FileBytes.Piece.LINE, bytes -> pass.over(new BufferedReader(encoding.decode(bytes))));
    }

    /** Reads each value of a file that holds one JSON value after another, starting at the value's first token. */
    public void readJson(Pass<JsonReader> pass) {
        readBytes(
                FileBytes.Piece.NONE,
                bytes -> JsonReader.read(new JsonFactory().createParser(encoding.decode(bytes)), place, reader -> {
                    while (reader.json().nextToken() != null) {
                        pass.over(reader);
                    }
                    return this;
                }));
    }

    void readBytes(FileBytes.Piece piece, Pass<FileBytes> pass) {
        try (SeekableByteChannel packed = Files.newByteChannel(file)) {
            pass.over(new FileBytes(packed, place, piece, reached -> {
                share = reached;
                progress.accept(share);
            }));
        } catch (IOException e) {
            throw FileBytes.unreadable(place, e);
        }
    }

    public InputException error(String cause) {
        return place.error(cause);
    }

    /** Notes how the file was read. */
    public void fact(String label, String text) {
        facts.put(label, text);
    }

    /** Notes the encoding that the file is read in, unless it is the usual one. */
    public void noteEncoding(Charset charset) {
        if (!charset.equals(StandardCharsets.UTF_8)) {
            fact("encoding", charset.name());
        }
    }

    public Map<String, String> facts() {
        return Collections.unmodifiableMap(facts);
    }

    public void warn(String message) {
        warnings.add(place.bare() + ": " + message);
    }

    /** Counts one more line of a kind; {@code kind} is a plural, such as "rows without a position were passed over". */
    public void count(String kind, Place at) {
        tallies.merge(kind, new Tally(at, 1), (earlier, next) -> new Tally(earlier.first, earlier.count + 1));
    }

    public List<String> warnings() {
        List<String> counted = new ArrayList<>();
        tallies.forEach((kind, tally) ->
                counted.add(tally.first.bare() + ": " + kind + " (" + tally.count + ", the first on this line)"));
        return Stream.concat(counted.stream(), warnings.stream())
                .map(this::reworded)
                .toList();
    }

    /** Runs a reader of tasks or sites, whose errors then name the options where those are written. */
    public <T> T rewording(Supplier<T> reader) {
        try {
            return reader.get();
        } catch (InputException e) {
            throw new InputException(reworded(String.valueOf(e.getMessage())), e);
        }
    }

    /** The readers' messages name options as {@code trace.KEY}. */
    private String reworded(String message) {
        return message.replaceAll("(?<= )trace\\.(?=[a-z])", options.content().section() + ".");
    }
}
