package slewsim.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import slewsim.internal.input.Place;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.results.store.Version;
import slewsim.internal.study.design.Study;
import slewsim.internal.study.run.DataFiles;

/**
 * All that a study's runs depend on, as SHA-256 hashes. Files count by name and content, so they may be moved.
 *
 * @param slewsim the version
 * @param code of slewsim's own classes, which hold the built-in policies and can change within a version
 * @param scenario of the resolved scenarios of every policy at every point
 * @param data of each trace or other data file
 * @param plugins of each source or jar of a policy that is not built in
 */
record Provenance(String slewsim, String code, String scenario, List<Hashed> data, List<Hashed> plugins) {
    /** A file's name, without its folder, and the hash of its content. */
    record Hashed(String name, String sha256) {
        static Hashed of(Path file) {
            return new Hashed(file.getFileName().toString(), hashFiles(List.of(file)));
        }
    }

    static Provenance of(Study study, List<Path> pluginFiles) {
        Stream<String> scenarios = study.cells().stream()
                .flatMap(List::stream)
                .map(cell -> YamlWriter.write(DataFiles.relocate(cell.resolved(), Path::getFileName)));
        return new Provenance(
                Version.current(),
                ownCode(),
                hashTexts(scenarios),
                study.dataFiles().stream().map(Hashed::of).toList(),
                pluginFiles.stream().map(Hashed::of).toList());
    }

    /** What has changed since {@code earlier}, in words; empty if nothing has. */
    Optional<String> changeSince(Provenance earlier) {
        if (!slewsim.equals(earlier.slewsim)) {
            return Optional.of("it was run by slewsim " + earlier.slewsim + ", and this is " + slewsim);
        }
        if (!code.equals(earlier.code)) {
            return Optional.of("it was run by another build of slewsim " + slewsim);
        }
        return changedFile("the data file ", data, earlier.data)
                .or(() -> changedFile("the policy code in ", plugins, earlier.plugins))
                .or(() -> scenario.equals(earlier.scenario)
                        ? Optional.empty()
                        : Optional.of("its scenario was different"));
    }

    static String hashTexts(Stream<String> texts) {
        MessageDigest digest = sha256();
        texts.forEachOrdered(text -> digest.update((text + "\0").getBytes(StandardCharsets.UTF_8)));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static Optional<String> changedFile(String kind, List<Hashed> now, List<Hashed> earlier) {
        if (now.equals(earlier)) {
            return Optional.empty();
        }
        List<Hashed> both = Stream.concat(now.stream(), earlier.stream()).toList();
        Hashed odd = both.stream()
                .filter(file -> !now.contains(file) || !earlier.contains(file))
                .findFirst()
                .orElse(both.get(0));
        return Optional.of(kind + odd.name() + " was different");
    }

    private static String ownCode() {
        Path home = codeSource();
        try {
            if (Files.isDirectory(home)) {
                return hashClasses(home.resolve("slewsim"));
            }
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                return hashClasses(jar.getPath("slewsim"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path codeSource() {
        try {
            return Path.of(Provenance.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot find slewsim's own classes", e);
        }
    }

    private static String hashClasses(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return hashFiles(files.filter(file -> file.toString().endsWith(".class"))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList());
        }
    }

    private static String hashFiles(List<Path> files) {
        MessageDigest digest = sha256();
        for (Path file : files) {
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            } catch (IOException e) {
                throw Place.of(file).unreadable(e);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
