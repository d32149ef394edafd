package slewsim.internal.trace.io;

import static slewsim.internal.trace.option.TraceOption.ENCODING;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import slewsim.internal.input.Encoding;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Cancellation;
import slewsim.internal.trace.option.TraceOptions;
import slewsim.model.InputException;

/** A trace file as text: unpacked, decoded and kept within the {@link Limits}. Its head is at hand for detection. */
public final class TraceFile {
    private static final int HEAD_BYTES = 1 << 20;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path file;
    private final Place place;
    private final long packedBytes;
    private final Encoding encoding;
    private final boolean encodingIsStated;
    private final String head;
    private final List<String> headLines;
    private DoubleConsumer progress = share -> {};
    private long readBytes;

    private TraceFile(Path file, Optional<Charset> given, String remedy) throws IOException {
        this.file = file;
        place = Place.of(file);
        packedBytes = Files.size(file);
        if (!Files.isRegularFile(file)) {
            throw place.error(Files.isDirectory(file) ? "a folder, not a file" : "not a regular file; save it first");
        }
        if (packedBytes > Limits.BYTES) {
            throw tooLarge();
        }
        byte[] bytes;
        try (InputStream in = bytes()) {
            bytes = in.readNBytes(HEAD_BYTES);
        }
        boolean headIsAll = bytes.length < HEAD_BYTES;
        Encoding found = Encoding.of(bytes, headIsAll);
        encoding = given.map(found::overriddenBy).orElse(found);
        encodingIsStated = given.isPresent() || found.markBytes() > 0;
        head = encoding.decode(bytes);
        if (head.startsWith("PK\3\4")) {
            throw place.error("a zip archive or a spreadsheet; unpack it, or save it as CSV");
        }
        if (head.indexOf('\0') >= 0) {
            throw place.error(
                    "not a text file; export it as CSV or in another format that slewsim reads. If it is UTF-16 without a byte order mark, "
                            + remedy);
        }
        if (head.isBlank() && headIsAll) {
            throw place.error("the file is empty");
        }
        List<String> lines = head.lines().toList();
        headLines = headIsAll || lines.size() == 1 ? lines : lines.subList(0, lines.size() - 1);
    }

    /** Opens a file for which no option names the encoding. */
    public static TraceFile of(Path file) {
        return open(file, Optional.empty(), "save it as UTF-8");
    }

    /** Opens a file that has the option {@code encoding}. */
    public static TraceFile of(Path file, TraceOptions options) {
        return open(file, options.get(ENCODING), "set trace.encoding to UTF-16LE or UTF-16BE");
    }

    private static TraceFile open(Path file, Optional<Charset> given, String remedy) {
        try {
            return new TraceFile(file, given, remedy);
        } catch (IOException e) {
            throw unreadable(Place.of(file), e);
        }
    }

    /** From now on, tells {@code listener} each {@link #share} that is reached. */
    public void tell(DoubleConsumer listener) {
        progress = listener;
    }

    /** How much of the file the latest pass has read, from 0 to 1. */
    public double share() {
        return (double) readBytes / packedBytes;
    }

    public Place place() {
        return place;
    }

    /** The first megabyte or so. */
    public String head() {
        return head;
    }

    /** The head's lines, without a last one that it cuts short, unless that is the only one. */
    public List<String> headLines() {
        return headLines;
    }

    public Encoding encoding() {
        return encoding;
    }

    /** Whether an option or a byte order mark gives the encoding, which then overrules what the text declares. */
    boolean encodingIsStated() {
        return encodingIsStated;
    }

    /** The text from its start, in lines of bounded length. */
    public BufferedReader lines() throws IOException {
        return new BufferedReader(encoding.decode(BoundedInput.ofLines(bytes(), place)));
    }

    /** The text from its start, for a format that may have all of it on one line. */
    public Reader text() throws IOException {
        return encoding.decode(bytes());
    }

    public InputException unreadable(IOException fault) {
        return unreadable(place, fault);
    }

    private static InputException unreadable(Place place, IOException fault) {
        if (fault instanceof EOFException) {
            return place.error("the gzip data ends early; the file is cut short");
        }
        return fault instanceof ZipException
                ? place.error("the gzip data is damaged: " + fault.getMessage())
                : place.unreadable(fault);
    }

    private InputException tooLarge() {
        return place.error("larger than the limit of " + (Limits.BYTES >> 30) + " GB");
    }

    /** The bytes from their start, unpacked. */
    InputStream bytes() throws IOException {
        InputStream in = new BufferedInputStream(new Counting(Files.newInputStream(file)), BUFFER_BYTES);
        try {
            in.mark(2);
            boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzip ? new Unpacking(in) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    /** Follows one pass through the file. It lies under a buffer, which reads only whole arrays. */
    private final class Counting extends FilterInputStream {
        Counting(InputStream packed) {
            super(packed);
            readBytes = 0;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            Cancellation.check();
            int count = in.read(into, offset, length);
            readBytes += Math.max(0, count);
            progress.accept(share());
            return count;
        }
    }

    /** Stops a gzip bomb as soon as what came out is out of proportion to what went in. */
    private final class Unpacking extends GZIPInputStream {
        private long unpackedBytes;

        Unpacking(InputStream packed) throws IOException {
            super(packed, BUFFER_BYTES);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            unpackedBytes += count;
            if (unpackedBytes > Limits.BYTES) {
                throw tooLarge();
            }
            if (isBomb(unpackedBytes, packedBytes) || isBomb(inf.getBytesWritten(), inf.getBytesRead())) {
                throw place.error("unpacks to more than the limit of " + Limits.GZIP_RATIO
                        + " times its size; if it is a real trace, unpack it first");
            }
            return count;
        }

        private static boolean isBomb(long outBytes, long inBytes) {
            return outBytes > Limits.GZIP_FREE_BYTES && outBytes > Limits.GZIP_RATIO * inBytes;
        }
    }
}
