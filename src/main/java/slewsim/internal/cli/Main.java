package slewsim.internal.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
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
        scope = ScopeType.INHERIT,
        sortOptions = false)
public final class Main {
    private static final int INTERRUPTED = 130;

    /** A user's own policy may never look at an interrupt. Results are safe even then, as they are from kill -9. */
    private static final long PATIENCE_MILLIS = 2000;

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
        Thread worker = Thread.currentThread();
        CountDownLatch ended = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(worker, ended), "slewsim-interruption"));
        int status;
        try {
            status = execute(out, err, args);
        } finally {
            ended.countDown();
        }
        System.exit(status == ExitCode.OK && System.out.checkError() ? ExitCode.SOFTWARE : status);
    }

    /** Runs one command line and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        Terminal terminal = new Terminal(out, err);
        CommandLine line = new CommandLine(new Main(), new CommandLine.IFactory() {
            @Override
            public <K> K create(Class<K> type) throws Exception {
                return type == Terminal.class
                        ? type.cast(terminal)
                        : CommandLine.defaultFactory().create(type);
            }
        });
        line.getCommandSpec().versionProvider(() -> new String[] {"slewsim " + Version.current()});
        commandsFor(args).forEach(line::addSubcommand);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((fault, ignored) -> misused(fault))
                .setExecutionExceptionHandler(
                        (fault, command, parsed) -> failed(fault, command.getCommand(), terminal));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            terminal.fail(Heap.available().exhausted());
            return ExitCode.SOFTWARE;
        } finally {
            terminal.close();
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

    private static int failed(Exception fault, Object command, Terminal terminal) {
        if (Thread.currentThread().isInterrupted()) {
            String resuming = "; the runs that have ended are saved, and the same command without --force resumes";
            terminal.fail("interrupted" + (command instanceof CompareCommand ? resuming : ""));
            return INTERRUPTED;
        }
        Throwable cause = fault instanceof UncheckedIOException io ? io.getCause() : fault;
        terminal.fail(
                cause instanceof FileSystemException io
                        ? io.getFile() + ": " + Place.describe(io)
                        : Objects.requireNonNullElse(fault.getMessage(), fault.toString()));
        if (fault instanceof InputException) {
            return ExitCode.USAGE;
        }
        if (terminal.isVerbose()) {
            fault.printStackTrace(terminal.err());
        } else if (!(cause instanceof IOException)) {
            terminal.err().println("Run it again with -v for a stack trace.");
        }
        return ExitCode.SOFTWARE;
    }

    /**
     * Turns Ctrl-C into an interrupt of the working thread, which then closes its files and says how to go on. The JVM ends
     * when that is done, or after a short wait, with the status that it gives to the signal.
     */
    private static void interrupt(Thread worker, CountDownLatch ended) {
        worker.interrupt();
        try {
            boolean unused = ended.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS); // The JVM ends either way.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
