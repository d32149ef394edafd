package slewsim.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import slewsim.model.InputException;

/** The text of a file that is small enough to hold whole. Where its encoding is guessed, the caller must say so. */
public record TextFile(Place place, String text, Encoding encoding) {

    /**
     * Reads a file.
     *
     * @throws InputException if it cannot be read, or is larger than {@code maxBytes}
     */
    public static TextFile read(Path file, int maxBytes) {
        Place place = Place.of(file);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes + 1);
            if (bytes.length > maxBytes) {
                throw place.error("larger than the limit of " + (maxBytes >> 20) + " MB");
            }
            Encoding encoding = Encoding.of(bytes, true);
            return new TextFile(place, encoding.decode(bytes), encoding);
        } catch (IOException e) {
            throw place.unreadable(e);
        }
    }

    /** The text of a resource, whose name may be relative to a class. */
    public static String resource(Class<?> beside, String name) {
        try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * For a reader that has no way to warn: refuses a part of the text whose letters may not be the ones written.
     *
     * @param at where the part stands
     */
    public void requireCertain(String part, Place at) {
        boolean damaged = encoding.markBytes() > 0 && part.indexOf(Encoding.UNDECODABLE) >= 0;
        if (damaged || (encoding.guessed() && part.chars().anyMatch(letter -> letter > 0x7F))) {
            throw at.error("not UTF-8 text; read as " + encoding.charset() + ", it says " + Spelling.quote(part)
                    + ". Save the file as UTF-8");
        }
    }
}
