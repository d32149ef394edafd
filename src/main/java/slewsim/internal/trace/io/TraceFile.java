package slewsim.internal.trace.io;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import slewsim.internal.input.Place;
import slewsim.model.InputException;

/** A trace file as text: unpacked, decoded and kept within the {@link Limits}. Its head is at hand for detection. */
public final class TraceFile {
    private static final int HEAD_BYTES = 1 << 20;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private final Path file;
    private final Place place;
    private final long packedBytes;
    private final Charset charset;
    private final String head;
    private final boolean headIsAll;

    private TraceFile(Path file) throws IOException {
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
        headIsAll = bytes.length < HEAD_BYTES;
        charset = charsetOf(bytes, headIsAll);
        String text = new String(bytes, charset);
        head = text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text;
        if (head.startsWith("PK\3\4")) {
            throw place.error("a zip archive or a spreadsheet; unpack it, or save it as CSV");
        }
        if (head.indexOf('\0') >= 0) {
            throw place.error("not a text file; export it as CSV or in another format that slewsim reads");
        }
        if (head.isBlank() && headIsAll) {
            throw place.error("the file is empty");
        }
    }

    public static TraceFile of(Path file) {
        try {
            return new TraceFile(file);
        } catch (IOException e) {
            throw unreadable(Place.of(file), e);
        }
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
        List<String> lines = head.lines().toList();
        return headIsAll || lines.size() == 1 ? lines : lines.subList(0, lines.size() - 1);
    }

    /** The text from its start, after any byte order mark. */
    Reader open() throws IOException {
        Reader text = new BufferedReader(new InputStreamReader(bytes(), charset));
        try {
            text.mark(1);
            if (text.read() != BYTE_ORDER_MARK) {
                text.reset();
            }
            return text;
        } catch (IOException e) {
            text.close();
            throw e;
        }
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

    private InputStream bytes() throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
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

    /** UTF-16 shows in its mark or its zero bytes. What is not UTF-8 is taken for Windows' Western code page. */
    private static Charset charsetOf(byte[] head, boolean whole) {
        if (head.length >= 4) {
            if ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || (head[0] != 0 && head[1] == 0 && head[3] == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            if ((head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || (head[0] == 0 && head[2] == 0)) {
                return StandardCharsets.UTF_16BE;
            }
        }
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), whole)
                .isError();
        return malformed ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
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
