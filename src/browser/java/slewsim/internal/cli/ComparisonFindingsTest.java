package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a comparison's page concludes, and how its axes show it. */
class ComparisonFindingsTest {
    private static final String SPEED = "actuator.speed_deg_s";
    private static final String MUTE = "--set actuator.while_moving=mute ";
    private static final String SMALL = MUTE + "--set duration_s=3 --set warmup_s=1 ";

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    static Path temporary;

    private static Path crowd;
    private static Path tasks;

    @BeforeAll
    static void compareOnce() throws IOException {
        crowd = compare(
                0,
                "scenarios/crowd.yaml " + MUTE + "--policies static,dynamic,staggered --replications 5 --vary " + SPEED
                        + "=360,1000,1500,12000");
        tasks = compare(
                0,
                "scenarios/iot-crowd.yaml --set duration_s=10 --policies static,dynamic --replications 3 --vary "
                        + SPEED + "=30,360,12000");
    }

    private static Path compare(int status, String line, String... more) throws IOException {
        Path out = Files.createTempDirectory(temporary, "study").resolve("out");
        Cli done =
                Cli.run(Stream.of(Stream.of("compare", "--out", out), Stream.of(line.split(" ", -1)), Stream.of(more))
                        .flatMap(words -> words)
                        .toArray());
        assertThat(done.status()).as(done.err()).isEqualTo(status);
        return out;
    }

    private static Page open(Path results, String choice) {
        Page page = BROWSER.open(results, SystemBrowser.WIDE);
        page.navigate(page.url() + "#" + choice);
        SystemBrowser.settle(page);
        return page;
    }

    @Test
    void aCrossingWithTheBaselineIsGivenWhileAThirdPolicyLeads() throws IOException {
        Page page = BROWSER.open(crowd, SystemBrowser.WIDE);
        Locator text = page.locator("#break-evens");

        assertThat(text).containsText("dynamic overtakes static at about");
        assertThat(text).containsText("staggered does not clearly cross static from 360 to 12000°/s");
        assertThat(SystemBrowser.reading(text, "break-even"))
                .isBetween(1200.0, 1500.0)
                .isEqualTo(SavedFiles.number(
                        SavedFiles.rows(crowd.resolve("crossings.csv")).get(0), "break_even"));
        assertThat(SavedFiles.rows(crowd.resolve("break_evens.csv"))).isEmpty();
        SystemBrowser.assertFits(page, "comparison-crossing");
        SystemBrowser.assertFits(BROWSER.openOnPhone(crowd), "comparison-crossing-phone");
    }

    @Test
    void theLackOfABreakEvenIsSaid() {
        assertThat(BROWSER.open(tasks, SystemBrowser.WIDE).locator("#break-evens"))
                .containsText("No break-even from 30 to 12000°/s: no policy clearly crosses static");
    }

    @Test
    void theVerdictGivesTheLeadOverTheRunnerUp() throws IOException {
        Locator verdict = open(crowd, SPEED + "=1500").locator("#verdict");

        assertThat(verdict).containsText(Pattern.compile("staggered wins.* runner-up, dynamic, is \\+[\\d.]+ ± "));
        assertThat(SystemBrowser.reading(verdict, "lead"))
                .isEqualTo(SavedFiles.number(
                        SavedFiles.rows(crowd.resolve("winners.csv")).get(2), "lead"));
    }

    @Test
    void aStudyWithoutKeysRanksByAnyMeasureAndCallsATieATie() throws IOException {
        Page page = open(compare(0, "scenarios/crowd.yaml " + SMALL + "--policies dynamic,fixed --replications 3"), "");

        page.selectOption("#metric", "Turning per antenna");
        assertThat(page.locator("#ranking")).containsText("Turning per antenna, lower is better");
        assertThat(page.locator("#ranking .policy")).hasText(new String[] {"fixed", "dynamic"});
        assertThat(page.locator("#verdict")).containsText("fixed wins");
        page.selectOption("#metric", "Share of idle frames");
        assertThat(page.locator("#verdict")).hasText("A tie: dynamic and fixed have the same mean.");
    }

    @Test
    void aLatencySaysHowManyTasksItLeavesOut() throws IOException {
        Page page = open(tasks, SPEED + "=360");
        Map<String, String> means =
                SavedFiles.rows(tasks.resolve("summary.csv")).get(3);
        assertThat(page.locator("#curves-bias")).isHidden();

        page.selectOption("#metric", "Mean latency");

        assertThat(page.locator("#curves-bias")).containsText("no penalty for dropped tasks");
        String row = page.locator("[data-policy=dynamic] .note").textContent();
        assertThat(Double.parseDouble(row.replaceAll(".*drops |%.*", "")))
                .isCloseTo(
                        100 * SavedFiles.number(means, "tasks_dropped") / SavedFiles.number(means, "tasks_arrived"),
                        within(0.05));
        SystemBrowser.area(page, "Mean latency").hover();
        assertThat(SystemBrowser.area(page, "Mean latency")).containsText("of its tasks");
        SystemBrowser.assertFits(page, "comparison-latency");
    }

    @Test
    void energiesThatAgreeInFourDigitsLookEqual() {
        Page page = open(crowd, "measure=device_energy_j");

        // 12 devices spend 10 mJ in each of 6 frames.
        assertThat(SystemBrowser.ticks(SystemBrowser.area(page, "Device energy (mJ)")))
                .contains(700.0, 720.0, 740.0);
        assertThat(SystemBrowser.ticks(SystemBrowser.area(page, "static (µJ)"))).contains(-60.0, 0.0, 60.0);
    }

    @Test
    void aSharesBandsStayBetween0And100() throws IOException {
        assertThat(SavedFiles.rows(tasks.resolve("summary.csv")))
                .anyMatch(row -> SavedFiles.number(row, "deadline_miss_share_ci95_low") < 0);

        assertThat(SystemBrowser.ticks(
                        SystemBrowser.area(open(tasks, "measure=deadline_miss_share"), "Share of deadlines")))
                .startsWith(0.0);
        assertThat(SystemBrowser.ticks(SystemBrowser.area(open(tasks, "measure=in_time_share"), "Share of tasks")))
                .endsWith(100.0);
        assertThat(SystemBrowser.ticks(SystemBrowser.area(open(tasks, "measure=idle_share"), "Share of idle")))
                .startsWith(0.0);
    }

    @Test
    void aMeasureWithoutAnyValueIsNotOffered() {
        assertThat(open(tasks, "").locator("#metric option").allTextContents())
                .contains("Mean latency")
                .doesNotContain("Share of the ideal");
    }

    @Test
    void aCoarseBreakEvenReachesAsFarAsTheTableIsUnclearAndItsWarningGoesWithItsMeasure() throws IOException {
        Path results = compare(
                0,
                "scenarios/crowd.yaml " + SMALL + "--policies static,dynamic --replications 3 --vary " + SPEED
                        + "=100,700,12000");
        Map<String, String> crossing =
                SavedFiles.rows(results.resolve("crossings.csv")).get(0);
        Page page = open(results, "");

        Matcher range = Pattern.compile("anywhere between (\\d+) and (\\d+)").matcher(page.textContent("#break-evens"));
        assertThat(range.find()).isTrue();
        assertThat(Double.parseDouble(range.group(1))).isLessThanOrEqualTo(SavedFiles.number(crossing, "unclear_from"));
        assertThat(Double.parseDouble(range.group(2)))
                .isGreaterThanOrEqualTo(SavedFiles.number(crossing, "unclear_to"));
        Locator warning = page.locator(".warning", new Page.LocatorOptions().setHasText("break-even"));
        assertThat(warning).containsText(range.group(1) + " and " + range.group(2));
        page.selectOption("#metric", "Share of idle frames");
        assertThat(warning).hasCount(0);
    }

    @Test
    void aColumnHasOneUnit() {
        Page page = open(crowd, "measure=rotation_loss_bps");

        assertThat(page.locator("#ranking [data-name=mean]").allTextContents())
                .hasSize(3)
                .anyMatch(text -> text.startsWith("0"))
                .allMatch(text -> text.endsWith(" Mbit/s"));
    }

    @Test
    void oneReplicationClaimsNeitherAWinnerNorThatNothingCrosses() throws IOException {
        Page page = open(
                compare(
                        0,
                        "scenarios/crowd.yaml " + SMALL + "--policies static,dynamic --replications 1 --vary " + SPEED
                                + "=100,10000"),
                "");

        assertThat(page.locator("#verdict"))
                .containsText("static has the best value, but one replication gives no interval");
        assertThat(page.locator("#break-evens")).containsText("one replication cannot show a clear crossing");
        assertThat(page.locator("#ranking")).not().containsText("±");
        assertThat(SystemBrowser.ticks(SystemBrowser.area(page, "Mean rate"))).isNotEmpty();
    }

    @Test
    void failedRunsAreCountedBesideTheirPolicy() throws IOException {
        Path source = Files.writeString(temporary.resolve("Fussy.java"), """
                import slewsim.policy.*;

                public class Fussy implements Policy {
                    public Plan plan(Observation seen) {
                        if (seen.frameS() < 1) throw new IllegalStateException("too short");
                        return Plan.builder("nothing").build();
                    }
                }
                """);
        Page page = open(
                compare(
                        1,
                        "scenarios/crowd.yaml " + SMALL + "--replications 2 --vary frame_s=0.5,1",
                        "--policies",
                        "fixed," + source),
                "");

        assertThat(page.locator("#warnings")).containsText("2 of 8 runs failed");
        assertThat(page.locator("#verdict")).containsText("only fixed has a value");
        assertThat(page.locator("#ranking [data-policy]").last()).containsText("a value in 0 of 2 runs");
        SystemBrowser.assertFits(page, "comparison-failed");
    }
}
