package slewsim.internal.report.page;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import slewsim.internal.input.TextFile;
import slewsim.internal.results.store.Disk;
import slewsim.internal.results.store.Json;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.store.Version;

/**
 * A report's page.
 *
 * @param kind the folder of resources that holds its {@code body.html}, {@code style.css} and {@code main.js}
 * @param tab a few words that tell it from other reports among a browser's tabs
 */
public record Page(String kind, String tab, String title, String subtitle, List<String> warnings) {
    public static final String FILE = "report.html";

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Pattern IMPORT = Pattern.compile("^import [^;]* from \"\\.\\./(.+)\";\\R", Pattern.MULTILINE);
    private static final Pattern EXPORT = Pattern.compile("^export ", Pattern.MULTILINE);
    private static final int LONGEST_SCENARIO = 200_000;

    /** The page of a folder of results. {@code data} has the fields that its scripts read. */
    public String html(Path folder, Json data) {
        String json = new Json()
                .with("tab", tab)
                .with("title", title)
                .with("subtitle", subtitle)
                .with("warnings", warnings)
                .with("scenario", scenario(folder.resolve(ResultFolder.SCENARIO)))
                .with("footer", "Drawn by slewsim " + Version.current() + ".")
                .with(data)
                .line();
        Map<String, String> parts = Map.of(
                "style",
                        resource(UPLOT + "dist/uPlot.min.css")
                                + resource("common/page.css")
                                + resource(kind + "/style.css"),
                "body", resource(kind + "/body.html"),
                // JSON has "<" only inside strings, and without it no text can end the element that it stands in.
                "data", json.replace("<", "\\u003c"),
                "library", "/*\n" + resource(UPLOT + "LICENSE") + "*/\n" + resource(UPLOT + "dist/uPlot.iife.min.js"),
                "script", linked(kind + "/main.js", new HashSet<>()));
        return SLOT.matcher(resource("common/page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(slot.group(1)))));
    }

    /** A module after all that it imports, as one script. So top-level names must differ from module to module. */
    private static String linked(String module, Set<String> done) {
        if (!done.add(module)) {
            return "";
        }
        Matcher imports = IMPORT.matcher(resource(module));
        String imported =
                imports.results().map(found -> linked(found.group(1), done)).collect(Collectors.joining());
        return imported + "\n// " + module + "\n"
                + EXPORT.matcher(imports.replaceAll("")).replaceAll("");
    }

    private static String scenario(Path file) {
        byte[] start = Disk.start(file, LONGEST_SCENARIO);
        return new String(start, StandardCharsets.UTF_8)
                + (start.length < LONGEST_SCENARIO ? "" : "\n# The rest is in " + ResultFolder.SCENARIO + ".");
    }

    private static String resource(String name) {
        return TextFile.resource(Page.class, name);
    }
}
