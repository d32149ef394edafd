package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.report.page.Labels;
import slewsim.internal.results.metrics.Metric;

class ComparisonPageTest {
    private static final String SPEED = "actuator.speed_deg_s";
    private static final String LABEL = "</script><b>";
    private static final String SCENARIO = """
            duration_s: 4
            warmup_s: 2
            actuator: {while_moving: mute}
            users: [{id: a, position_m: [20, 0, 20]}, {id: b, position_m: [0, 20, 20]}]
            """;

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    static Path temporary;

    private static Path twoKeys;

    @BeforeAll
    static void compareOnce() throws IOException {
        twoKeys = compare(
                "--policies",
                "fixed,dynamic,ideal",
                "--vary",
                "frame_s=1,2",
                "--vary",
                SPEED + "=100000,100,1000,10000",
                "--replications",
                6);
    }

    private static Path compare(Object... options) throws IOException {
        Path folder = Files.createTempDirectory(temporary, "study");
        Path file = Files.writeString(folder.resolve("case.yaml"), SCENARIO);
        Cli.ok(Stream.concat(Stream.of("compare", file, "--out", folder.resolve("out")), Stream.of(options))
                .toArray());
        return folder.resolve("out");
    }

    /** The first row of a table that has these cells. */
    private static Map<String, String> row(String table, Map<String, String> cells) throws IOException {
        return SavedFiles.rows(twoKeys.resolve(table)).stream()
                .filter(row -> row.entrySet().containsAll(cells.entrySet()))
                .findFirst()
                .orElseThrow();
    }

    /** The map has the longer frames on top, and the speeds in ascending order. */
    private static Locator cell(Page page, int row, int column) {
        return page.locator("#winners tbody tr").nth(row).locator("button").nth(column);
    }

    @Test
    void theMapNamesTheTablesLeaders() throws IOException {
        Page page = BROWSER.open(twoKeys, SystemBrowser.WIDE);

        for (Map<String, String> row : SavedFiles.rows(twoKeys.resolve("winners.csv"))) {
            Locator cell = cell(
                    page, row.get("frame_s").equals("2") ? 0 : 1, row.get(SPEED).length() - 3);
            assertThat(String.join("; ", cell.locator(".policy").allTextContents()))
                    .isEqualTo(row.get("leaders"));
        }
        assertThat(cell(page, 0, 0)).hasText("fixed");
        assertThat(cell(page, 0, 3)).hasText("dynamic");
    }

    @Test
    void aCellShowsItsRankingWithTheTablesValues() throws IOException {
        Page page = BROWSER.open(twoKeys, SystemBrowser.WIDE);
        Map<String, String> where = Map.of("frame_s", "2", SPEED, "10000", "policy", "dynamic");

        cell(page, 0, 2).click();

        assertThat(page.locator("#ranking-title")).hasText("Ranking at " + SPEED + " = 10000, frame_s = 2");
        assertThat(page.locator("#verdict")).containsText("dynamic wins");
        assertThat(page.locator("#ranking .policy")).hasText(new String[] {"ideal", "dynamic", "fixed"});
        Locator dynamic = page.locator("[data-policy=dynamic]");
        Map<String, String> paired = row("differences.csv", where);
        assertThat(SystemBrowser.reading(dynamic, "mean"))
                .isEqualTo(SavedFiles.number(row("summary.csv", where), "mean_rate_bps"));
        assertThat(SystemBrowser.reading(dynamic, "difference")).isEqualTo(SavedFiles.number(paired, "difference"));
        String shown = dynamic.locator("[data-name=difference]").textContent().replaceAll(".*± | Mbit/s", "");
        double halfWidth = SavedFiles.number(paired, "ci95_high") - SavedFiles.number(paired, "difference");
        assertThat(Double.parseDouble(shown) * 1e6).isCloseTo(halfWidth, withinPercentage(5));
    }

    @Test
    void theCurvesShowTheBreakEvenAndAnyMeasure() throws IOException {
        Page page = BROWSER.open(twoKeys, SystemBrowser.WIDE);
        Map<String, String> crossing = row("break_evens.csv", Map.of("frame_s", "1", "key", SPEED));
        Map<String, String> means = row("summary.csv", Map.of("frame_s", "1", SPEED, "1000", "policy", "dynamic"));

        assertThat(SystemBrowser.reading(page.locator("#break-evens"), "break-even"))
                .isEqualTo(SavedFiles.number(crossing, "break_even"));
        page.selectOption("#metric", new SelectOption().setLabel(Labels.name(Metric.TURNING_SHARE)));
        Locator area = page.locator("#curves .u-over").first();
        // Only on a logarithmic axis does 1000 lie a third of the way from 100 to 100000.
        area.hover(new Locator.HoverOptions().setPosition(area.boundingBox().width / 3, 20));

        assertThat(area.locator(".tooltip")).containsText(SPEED + " = 1000fixed");
        assertThat(SystemBrowser.reading(area, "dynamic")).isEqualTo(SavedFiles.number(means, "turning_share"));
    }

    @Test
    void eitherKeyCanRunAcross() {
        Page page = BROWSER.open(twoKeys, SystemBrowser.WIDE);

        page.selectOption("#axis-0", new SelectOption().setLabel("Frame length (s)"));
        page.locator("#curves .legend button").first().click();

        assertThat(page.locator("#curves-title")).hasText("Along frame_s, at " + SPEED + " = 100");
        assertThat(page.locator("#winners tbody tr")).hasCount(4);
    }

    @Test
    void aStudyWithoutKeysOrIntervalsHasJustItsRankingAndLabelsStayText() throws IOException {
        Page page = BROWSER.open(
                compare("--policies", "fixed,{name: static, label: '" + LABEL + "'}", "--replications", 1),
                SystemBrowser.WIDE);

        assertThat(page.locator("#ranking .policy")).hasText(new String[] {LABEL, "fixed"});
        assertThat(page.locator("#verdict")).containsText("No clear winner");
        assertThat(page.locator("#warnings")).containsText("one replication gives no intervals");
        assertThat(page.locator("#curves-section")).isHidden();
    }

    @Test
    void valuesThatAreNotNumbersAreLaidOutAsNames() throws IOException {
        Page page = BROWSER.open(
                compare("--policies", "fixed,dynamic", "--vary", SPEED + "=.inf,100", "--replications", 2),
                SystemBrowser.WIDE);

        assertThat(page.locator("#winners th[scope=col]")).hasText(new String[] {"100", "∞"});
        assertThat(page.locator("#curves canvas")).hasCount(2);
    }

    @Test
    void fitsWideAndNarrowScreens() {
        Page page = BROWSER.open(twoKeys, SystemBrowser.WIDE);

        SystemBrowser.assertFits(page, "comparison-wide");
        page.setViewportSize(SystemBrowser.NARROW, 800);
        SystemBrowser.assertFits(page, "comparison-narrow");
        assertThat(page.locator("#verdict")).isVisible();
    }
}
