package slewsim.internal.trace.io;

/** The most that a trace file may hold. Each is far above what real files need. */
public final class Limits {
    /** After unpacking. */
    static final long BYTES = 32L << 30;

    /** How many times its packed size a gzip file may grow to. Real traces stay under 100. */
    static final int GZIP_RATIO = 400;

    /** The unpacked size below which any ratio passes. */
    public static final long GZIP_FREE_BYTES = 16 << 20;

    /** Of a line; in XML, of a tag, a comment or a text. */
    public static final int PIECE_BYTES = 16 << 20;

    static final int XML_DEPTH = 100;
    public static final int ID_CHARS = 1000;
    public static final int USERS = 2_000_000;
    public static final long SAMPLES = 200_000_000;
    public static final double TIME_S = 1e11;

    private Limits() {}
}
