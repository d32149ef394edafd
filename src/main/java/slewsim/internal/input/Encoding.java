package slewsim.internal.input;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * How a file's bytes become text. Every reader gets its encoding here.
 *
 * <p>The library goes by a byte order mark, then by whether the bytes are valid UTF-8, and else answers Windows-1252.
 * Detectors that go by letter frequencies do worse on files that are nearly all digits: they take UTF-8 with one accent
 * for Thai or Greek, or Windows-1252 for Chinese.
 *
 * @param markBytes the length of the byte order mark, or 0
 * @param guessed whether the bytes leave it open, so that the user must be told
 */
public record Encoding(Charset charset, int markBytes, boolean guessed) {
    /** What stands for bytes that spell no character. */
    public static final char UNDECODABLE = 0xFFFD;

    static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, 0, false);

    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The library does not look at this many bytes at the end, where a character may be cut short. */
    private static final int UNSEEN_BYTES = 6;

    /** The encoding of a file that starts with {@code head}, which may be all of it. */
    public static Encoding of(byte[] head, boolean whole) {
        CharsetToolkit toolkit =
                new CharsetToolkit(whole ? Arrays.copyOf(head, head.length + UNSEEN_BYTES) : head, WESTERN);
        toolkit.setEnforce8Bit(false);
        Charset found = toolkit.guessEncoding();
        // A head in plain ASCII is UTF-8 too, and the rest of the file may hold more than ASCII.
        Charset charset = found.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : found;
        return new Encoding(charset, toolkit.getBomSize(), charset.equals(WESTERN));
    }

    /** The charset that an option names. */
    public static Charset named(Value value) {
        try {
            return Charset.forName(value.text());
        } catch (IllegalArgumentException e) {
            throw value.expected("an encoding such as UTF-8, UTF-16LE, windows-1252, GBK or Shift_JIS");
        }
    }

    /** The encoding that the user names. A byte order mark leaves no doubt, so it still decides. */
    public Encoding overriddenBy(Charset given) {
        return markBytes > 0 ? this : new Encoding(given, 0, false);
    }

    /** The text in a file's bytes. Those that spell no character become {@link #UNDECODABLE}. */
    public String decode(byte[] bytes) {
        return new String(bytes, markBytes, bytes.length - markBytes, charset);
    }

    /** As {@link #decode(byte[])}, bit by bit. */
    public Reader decode(InputStream bytes) throws IOException {
        bytes.skipNBytes(markBytes);
        return new InputStreamReader(bytes, charset);
    }
}
