package slewsim.internal.trace.io;

import java.io.IOException;
import java.io.Reader;
import slewsim.internal.input.Place;

/** Text that is refused once one piece of it is too long to hold. A piece is a line, or whatever the reader says. */
public final class BoundedReader extends Reader {
    private final Reader text;
    private final Place place;
    private final boolean byLines;
    private int line = 1;
    private int pieceChars;

    private BoundedReader(TraceFile source, boolean byLines) throws IOException {
        text = source.open();
        place = source.place();
        this.byLines = byLines;
    }

    public static BoundedReader ofLines(TraceFile source) throws IOException {
        return new BoundedReader(source, true);
    }

    /** For XML, which may be all on one line. Call {@link #endPiece} after each tag. */
    static BoundedReader ofPieces(TraceFile source) throws IOException {
        return new BoundedReader(source, false);
    }

    void endPiece() {
        pieceChars = 0;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = text.read(into, offset, length);
        for (int i = offset; i < offset + count; i++) {
            if (into[i] == '\n') {
                line++;
            }
            if (byLines && (into[i] == '\n' || into[i] == '\r')) {
                endPiece();
            } else if (++pieceChars > Limits.PIECE_CHARS) {
                throw place.atLine(line)
                        .error((byLines ? "the line" : "a tag, comment or text") + " is longer than the limit of "
                                + Limits.PIECE_CHARS + " characters");
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
