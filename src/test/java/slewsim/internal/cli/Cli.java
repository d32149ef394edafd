package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.regex.Pattern;

/** One in-process run of the command line. */
public record Cli(int status, String out, String err) {
    /** Whether a progress bar appears depends on the machine's speed. */
    private static final Pattern PROGRESS = Pattern.compile("(?m)^[a-z ]+ [\\d ?]{3}% \\[.*\\R");

    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Cli(status, out.toString(), PROGRESS.matcher(err.toString()).replaceAll(""));
    }

    /** Runs a command that must succeed. */
    public static Cli ok(Object... args) {
        Cli done = run(args);
        assertThat(done.status()).as(done.err()).isZero();
        return done;
    }
}
