package slewsim.internal.cli.option;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Value;
import slewsim.internal.study.run.Workers;

/** The option that says how much of this machine to use. */
public final class ThreadOptions {
    private static final int MAX_THREADS = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads work at once. Default: one for each core.")
    private @Nullable String threads;

    public Workers workers() {
        return new Workers(
                threads == null
                        ? Runtime.getRuntime().availableProcessors()
                        : count("--threads", threads, 1, MAX_THREADS));
    }

    /** An option's whole number. */
    public static int count(String option, String text, int least, int most) {
        return (int) new Value("", new Node.Scalar(text, false, Place.option(option))).integer(least, most);
    }
}
