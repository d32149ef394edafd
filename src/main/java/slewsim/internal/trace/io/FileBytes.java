package slewsim.internal.trace.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.function.DoubleConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Cancellation;
import slewsim.model.InputException;

/** One pass through a file's bytes, unpacked and within the {@link Limits}. Each fault is an {@link InputException}. */
final class FileBytes extends InputStream {
    private static final int BUFFER_BYTES = 1 << 16;

    /** What a reader must hold whole, and may therefore not be endless. */
    enum Piece {
        LINE,
        /** XML may be all on one line. Its reader calls {@link #endPiece}. */
        TAG,
        NONE
    }

    private final Place place;
    private final Piece piece;
    private final DoubleConsumer progress;
    private final SeekableByteChannel packed;
    private final long size;
    private final InputStream unpacked;
    private long unpackedBytes;
    private int pieceBytes;
    private int line = 1;

    /** Reads from a channel that the caller closes, and tells {@code progress} what share of it has been read. */
    FileBytes(SeekableByteChannel packed, Place place, Piece piece, DoubleConsumer progress) throws IOException {
        this.packed = packed;
        this.place = place;
        this.piece = piece;
        this.progress = progress;
        size = packed.size();
        InputStream in = new BufferedInputStream(Channels.newInputStream(packed), BUFFER_BYTES);
        in.mark(2);
        boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        unpacked = gzip ? new GZIPInputStream(in, BUFFER_BYTES) : in;
    }

    static InputException unreadable(Place place, IOException fault) {
        Cancellation.check(); // An interrupt closes the channel.
        if (fault instanceof EOFException) {
            return place.error("the gzip data ends early; the file is cut short");
        }
        return fault instanceof ZipException
                ? place.error("the gzip data is damaged: " + fault.getMessage())
                : place.unreadable(fault);
    }

    void endPiece() {
        pieceBytes = 0;
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        Cancellation.check();
        try {
            int count = unpacked.read(into, offset, length);
            long packedBytes = packed.position();
            progress.accept((double) packedBytes / size);
            unpackedBytes += count;
            if (Math.max(unpackedBytes, size) > Limits.BYTES) {
                throw place.error("larger than the limit of " + (Limits.BYTES >> 30) + " GB");
            }
            if (unpackedBytes > Math.max(Limits.GZIP_FREE_BYTES, Limits.GZIP_RATIO * packedBytes)) {
                throw place.error("unpacks to more than the limit of " + Limits.GZIP_RATIO
                        + " times its size; if it is a real trace, unpack it first");
            }
            for (int i = offset; piece != Piece.NONE && i < offset + count; i++) {
                measure(into[i]);
            }
            return count;
        } catch (IOException e) {
            throw unreadable(place, e);
        }
    }

    private void measure(byte next) {
        line += next == '\n' ? 1 : 0;
        if (piece == Piece.LINE && (next == '\n' || next == '\r')) {
            endPiece();
        } else if (++pieceBytes > Limits.PIECE_BYTES) {
            String what = piece == Piece.LINE ? "the line" : "a tag, comment or text";
            throw place.atLine(line).error(what + " is longer than the limit of " + (Limits.PIECE_BYTES >> 20) + " MB");
        }
    }
}
