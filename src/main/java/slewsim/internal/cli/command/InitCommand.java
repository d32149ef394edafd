package slewsim.internal.cli.command;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import slewsim.internal.cli.print.Terminal;
import slewsim.internal.cli.source.Shipped;
import slewsim.internal.input.Place;
import slewsim.internal.input.Spelling;
import slewsim.internal.input.TextFile;
import slewsim.internal.plugin.Plugins;
import slewsim.internal.plugin.Plugins.Role;
import slewsim.internal.results.store.Disk;

/** {@code slewsim init}. It never replaces a file. */
@Command(name = "init", description = "Write a commented scenario, or Java code, to start from.")
public final class InitCommand implements Runnable {
    private static final String STARTER_SCENARIO = "/slewsim/starters/scenario.yaml";

    private static final Map<Role, String> STARTER_CLASSES =
            Map.of(Role.POLICY, "Spotlight", Role.PATTERN, "Column", Role.PROPAGATION, "BlockingWall");

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            description = "The file to write; a name such as MyPolicy.java gives a policy. Default: scenario.yaml.")
    private Path file = Path.of("scenario.yaml");

    @Option(names = "--from", paramLabel = "NAME", description = "Copy a shipped scenario, with its traces.")
    private @Nullable String shippedName;

    @Option(names = "--list", description = "List the shipped scenarios, and write nothing.")
    private boolean list;

    @Option(
            names = "--kind",
            paramLabel = "policy|pattern|propagation",
            description = "What a Java file is to hold. Default: policy.")
    private @Nullable Role kind;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        if (list) {
            list(new Shipped());
        } else if (Plugins.isSource(file.toString())) {
            Role wanted = Objects.requireNonNullElse(kind, Role.POLICY);
            write(Map.of(file, bytes(code(wanted))));
            terminal.out().println("Run it with: slewsim run --" + Spelling.of(wanted) + " " + file);
        } else if (kind != null) {
            throw Place.option("--kind " + Spelling.of(kind))
                    .error("this writes Java code; name the file after its class, as in MyModel.java");
        } else {
            write(
                    shippedName == null
                            ? Map.of(file, bytes(TextFile.resource(InitCommand.class, STARTER_SCENARIO)))
                            : copyOf(shippedName));
        }
    }

    /** Each name, with the first sentence of the comment that opens its file. */
    private void list(Shipped shipped) {
        int width = shipped.names().stream().mapToInt(String::length).max().orElse(1);
        for (String name : shipped.names()) {
            String comment = shipped.text(name)
                    .lines()
                    .takeWhile(line -> line.startsWith("#"))
                    .map(line -> line.substring(1).strip())
                    .collect(Collectors.joining(" "));
            terminal.out()
                    .printf(Locale.ROOT, "%-" + width + "s  %s%n", name, comment.replaceFirst("(?<=[.?]) .*", ""));
        }
    }

    private String code(Role wanted) {
        if (shippedName != null) {
            throw Place.option("--from " + shippedName)
                    .error("this copies a scenario, but " + file + " is a Java file");
        }
        String name = file.getFileName().toString().replaceFirst("(?i)\\.java$", "");
        if (!name.matches("[A-Za-z]\\w*") || !SourceVersion.isName(name)) {
            throw Place.of(file).error("a Java file is named after its class, as in MyPolicy.java");
        }
        String example = Objects.requireNonNull(STARTER_CLASSES.get(wanted));
        String starter = TextFile.resource(InitCommand.class, "/slewsim/starters/" + example + ".java");
        if (Stream.of("." + name + ";", " " + name + ".", "(" + name + " ").anyMatch(starter::contains)) {
            throw Place.of(file)
                    .error("the " + Spelling.of(wanted) + " uses a class called " + name
                            + "; name it otherwise, as in My" + name + ".java");
        }
        return starter.replace(example, name);
    }

    /** The scenario and, beside it, the data that it uses. */
    private Map<Path, byte[]> copyOf(String wanted) {
        Shipped shipped = new Shipped();
        if (!shipped.names().contains(wanted)) {
            throw Place.option("--from " + wanted)
                    .error("no such scenario; " + Spelling.advice(wanted, shipped.names()));
        }
        Map<Path, byte[]> copies = new LinkedHashMap<>();
        String text = shipped.text(wanted);
        for (Map.Entry<String, byte[]> input : shipped.inputs(wanted).entrySet()) {
            String name = Path.of(input.getKey()).getFileName().toString();
            text = text.replace(input.getKey(), name);
            if (!Disk.holds(file.resolveSibling(name), input.getValue())) {
                copies.put(file.resolveSibling(name), input.getValue());
            }
        }
        copies.put(file, bytes(text));
        return copies;
    }

    private void write(Map<Path, byte[]> files) {
        for (Path target : files.keySet()) {
            if (Files.exists(target)) {
                throw Place.of(target).error("it exists already; name another file, or another folder");
            }
        }
        files.forEach((target, bytes) -> {
            Disk.write(target, at -> Files.createDirectories(at.toAbsolutePath().getParent()));
            Disk.writing(target, () -> Files.write(target, bytes, StandardOpenOption.CREATE_NEW));
            terminal.out().println("wrote " + target);
        });
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
