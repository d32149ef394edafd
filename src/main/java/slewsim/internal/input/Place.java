package slewsim.internal.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import slewsim.model.InputException;

/**
 * Where a value was written.
 *
 * @param source a file's name as the user gave it, or a command-line option
 * @param line from 1, or 0 where there is none
 * @param folder what a relative path written here is relative to
 */
public record Place(String source, int line, Path folder) {
    /** The place of a value that slewsim supplied. */
    public static final Place DEFAULT = option("defaults");

    /** A file as a whole. */
    public static Place of(Path file) {
        Path parent = file.getParent();
        return new Place(file.toString(), 0, parent == null ? Path.of("") : parent);
    }

    /** An option on the command line, such as {@code --set seed=3}. */
    public static Place option(String text) {
        return new Place(text, 0, Path.of(""));
    }

    /** The place without its file's folder, for text that is saved with results: those must not depend on it. */
    public Place bare() {
        return new Place(String.valueOf(Path.of(source).getFileName()), line, folder);
    }

    public Place atLine(int number) {
        return new Place(source, number, folder);
    }

    /** The error that blames this place for {@code cause}. */
    public InputException error(String cause) {
        return new InputException(this + ": " + cause);
    }

    /** The error for text here that is not {@code what} it should be. */
    public InputException expected(String what, String found) {
        return error("expected " + what + ", found " + Spelling.quote(found));
    }

    /** The error for a file here that could not be read. */
    public InputException unreadable(IOException fault) {
        return new InputException(this + ": " + describe(fault), fault);
    }

    /** The cause of an I/O fault in words, without its file's name. */
    public static String describe(IOException fault) {
        if (fault instanceof NoSuchFileException) {
            return "no such file";
        }
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
        return reason == null ? fault.getClass().getSimpleName() : reason;
    }

    @Override
    public String toString() {
        return Spelling.visible(source) + (line > 0 ? ":" + line : "");
    }

    /** The innermost line of a user's own code that led to a fault, as " (File.java:12)". Empty if the stack shows none. */
    public static String inCode(Throwable fault, Predicate<StackTraceElement> own) {
        return Arrays.stream(fault.getStackTrace())
                .filter(call -> call.getLineNumber() > 0 && own.test(call))
                .findFirst()
                .map(call -> " (" + call.getFileName() + ":" + call.getLineNumber() + ")")
                .orElse("");
    }
}
