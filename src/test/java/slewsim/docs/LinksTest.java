package slewsim.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
    private static final Path INDEX = Path.of("docs/README.md");

    static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Path.of("README.md")));
        for (String folder : List.of("docs", "examples", "scenarios", "src", "traces")) {
            pages.addAll(markdownIn(folder));
        }
        return pages;
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndItsHeading(Path file) {
        assertThat(brokenLinks(Page.read(file))).as("broken links in %s", file).isEmpty();
    }

    @Test
    void brokenLinksAreFound() {
        Page page = new Page(Path.of("docs/new.md"), """
                # The `frames.csv` file
                [good](#the-framescsv-file) [good](../LICENSE) [good](model.md#motors) [web](https://example.org/none)
                [bad](#none) [`bad`](none.md) [bad](model.md#none) <img src="none.png"> `a[0](code)`
                ```sh
                # none
                ```
                """);

        assertThat(brokenLinks(page)).containsExactly("#none", "none.md", "model.md#none", "none.png");
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        List<String> listed = Page.read(INDEX).relativeLinks();

        assertThat(markdownIn("docs"))
                .filteredOn(page -> !page.equals(INDEX)
                        && !listed.contains(page.getFileName().toString()))
                .as("pages that %s does not list", INDEX)
                .isEmpty();
    }

    private static List<String> brokenLinks(Page page) {
        return page.relativeLinks().stream()
                .filter(link -> !resolves(page, link))
                .toList();
    }

    private static boolean resolves(Page from, String link) {
        if (link.startsWith("#")) {
            return from.anchors().contains(link.substring(1));
        }
        String[] parts = link.split("#", 2);
        Path target = from.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
    }

    private static List<Path> markdownIn(String folder) throws IOException {
        try (Stream<Path> tree = Files.walk(Path.of(folder))) {
            return tree.filter(file -> file.toString().endsWith(".md")).sorted().toList();
        }
    }
}
