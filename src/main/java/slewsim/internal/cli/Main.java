package slewsim.internal.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import slewsim.internal.cli.command.CompareCommand;
import slewsim.internal.cli.command.InitCommand;
import slewsim.internal.cli.command.LinkCommand;
import slewsim.internal.cli.command.PoliciesCommand;
import slewsim.internal.cli.command.ReportCommand;
import slewsim.internal.cli.command.ReproduceCommand;
import slewsim.internal.cli.command.RunCommand;
import slewsim.internal.cli.command.SolveCommand;
import slewsim.internal.cli.command.TraceCommand;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.input.Place;
import slewsim.internal.limit.Heap;
import slewsim.internal.results.store.Version;
import slewsim.model.InputException;

/** The {@code slewsim} program. Its exit status is 0 when done, 2 for bad input or usage, 130 after Ctrl-C, and 1 for anything else. */
@Command(
        name = "slewsim",
        description = "Simulates rotatable antennas that serve moving users in TDMA frames.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.VersionLine.class,
        scope = ScopeType.INHERIT,
        sortOptions = false)
public final class Main {
    private static final int INTERRUPTED = 130;

    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            SolveCommand.class,
            LinkCommand.class,
            CompareCommand.class,
            TraceCommand.class,
            ReproduceCommand.class,
            ReportCommand.class,
            PoliciesCommand.class,
            InitCommand.class,
            CommandLine.HelpCommand.class);

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // PDFBox has nothing to tell the user, and would otherwise start Log4j, which takes half a second.
        System.setProperty("org.apache.commons.logging.LogFactory", "org.apache.commons.logging.impl.LogFactoryImpl");
        System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
        // The log must outlast Ctrl-C, to tell of it. The command closes it.
        System.setProperty("log4j2.shutdownHookEnabled", "false");
        // No option is a date or a database's, and finding those types' converters takes time.
        System.setProperty("picocli.converters.excludes", "java.time.*,java.sql.*");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        Interruption interruption = new Interruption();
        int status;
        try {
            status = execute(out, err, args);
        } finally {
            interruption.end();
        }
        System.exit(status == ExitCode.OK && System.out.checkError() ? ExitCode.SOFTWARE : status);
    }

    /** Runs one command line and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Main());
        commandsFor(args).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((fault, ignored) -> misused(fault))
                .setExecutionExceptionHandler(Main::failed);
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            fail(line, Heap.available().exhausted());
            return ExitCode.SOFTWARE;
        } finally {
            terminal(line).ifPresent(Terminal::close);
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's options takes time, so a line that starts with a command's name gets that one alone. */
    private static List<Class<?>> commandsFor(String[] args) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> {
                    Command command = type.getAnnotation(Command.class);
                    return args.length > 0 && command.name().equals(args[0]) && !command.helpCommand();
                })
                .toList();
        return named.isEmpty() ? COMMANDS : named;
    }

    private static int misused(ParameterException fault) {
        CommandLine line = fault.getCommandLine();
        if (line.getParent() == null && line.getParseResult().originalArgs().isEmpty()) {
            line.usage(line.getErr());
        } else {
            line.getErr().println("slewsim: " + fault.getMessage());
            UnmatchedArgumentException.printSuggestions(fault, line.getErr());
            line.getErr().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitCode.USAGE;
    }

    private static int failed(Exception fault, CommandLine line, ParseResult parsed) {
        if (Thread.currentThread().isInterrupted()) {
            fail(
                    line,
                    "interrupted"
                            + (line.getCommand() instanceof CompareCommand
                                    ? "; the runs that have ended are saved, and the same command without --force resumes"
                                    : ""));
            return INTERRUPTED;
        }
        if (fault instanceof InputException) {
            fail(line, String.valueOf(fault.getMessage()));
            return ExitCode.USAGE;
        }
        Throwable cause = fault instanceof UncheckedIOException io ? io.getCause() : fault;
        fail(
                line,
                cause instanceof FileSystemException io
                        ? io.getFile() + ": " + Place.describe(io)
                        : Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
        if (terminal(line).filter(Terminal::isVerbose).isPresent()) {
            fault.printStackTrace(line.getErr());
        } else if (!(cause instanceof IOException)) {
            line.getErr().println("Run it again with -v for a stack trace.");
        }
        return ExitCode.SOFTWARE;
    }

    private static void fail(CommandLine line, String message) {
        terminal(line)
                .ifPresentOrElse(
                        terminal -> terminal.fail(message), () -> line.getErr().println("slewsim: " + message));
    }

    /** That of the command that was run, if one was. */
    private static Optional<Terminal> terminal(CommandLine line) {
        return Stream.ofNullable(line.getParseResult())
                .flatMap(parsed -> parsed.asCommandLineList().stream())
                .flatMap(command -> command.getMixins().values().stream())
                .filter(Terminal.class::isInstance)
                .map(Terminal.class::cast)
                .findFirst();
    }

    /** What {@code --version} prints. */
    static final class VersionLine implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"slewsim " + Version.current()};
        }
    }

    /**
     * Turns Ctrl-C into an interrupt of the working thread, which then closes its files and says how to go on. The JVM ends
     * when that is done, or after a short wait, with the status that it gives to the signal.
     */
    private static final class Interruption {
        /** A user's own policy may never look at the interrupt. Results are safe even then, as they are from kill -9. */
        private static final long PATIENCE_MILLIS = 2000;

        private final CountDownLatch ended = new CountDownLatch(1);

        /** For the calling thread. */
        Interruption() {
            Thread worker = Thread.currentThread();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker), "slewsim-interruption"));
        }

        /** The work has ended. */
        void end() {
            ended.countDown();
        }

        private void stop(Thread worker) {
            worker.interrupt();
            try {
                boolean unused = ended.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS); // The JVM ends either way.
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
