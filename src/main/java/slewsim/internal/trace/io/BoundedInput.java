package slewsim.internal.trace.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import slewsim.internal.input.Place;

/** Bytes that are refused once one piece of them is too long to hold. A piece is a line, or whatever the reader says. */
final class BoundedInput extends FilterInputStream {
    private final Place place;
    private final boolean byLines;
    private int line = 1;
    private int pieceBytes;

    private BoundedInput(InputStream bytes, Place place, boolean byLines) {
        super(bytes);
        this.place = place;
        this.byLines = byLines;
    }

    static BoundedInput ofLines(InputStream bytes, Place place) {
        return new BoundedInput(bytes, place, true);
    }

    /** For XML, which may be all on one line. Call {@link #endPiece} after each tag. */
    static BoundedInput ofPieces(InputStream bytes, Place place) {
        return new BoundedInput(bytes, place, false);
    }

    void endPiece() {
        pieceBytes = 0;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        for (int i = offset; i < offset + count; i++) {
            if (into[i] == '\n') {
                line++;
            }
            if (byLines && (into[i] == '\n' || into[i] == '\r')) {
                endPiece();
            } else if (++pieceBytes > Limits.PIECE_BYTES) {
                throw place.atLine(line)
                        .error((byLines ? "the line" : "a tag, comment or text") + " is longer than the limit of "
                                + (Limits.PIECE_BYTES >> 20) + " MB");
            }
        }
        return count;
    }
}
