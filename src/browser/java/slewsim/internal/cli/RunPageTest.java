package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.results.metrics.Words;

class RunPageTest {
    /** Both users are 45° from the normal and 60° from each other, so a turn between them takes 200 ms. */
    private static final String EAST_AND_NORTH = """
            duration_s: 4
            policy: {name: dynamic, order: listed}
            actuator: {speed_deg_s: 300, settle_s: 0.1}
            radio: {fading: none}
            users: [{id: east, position_m: [200, 0, 200]}, {id: north, position_m: [0, 200, 200]}]
            """;

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    static Path temporary;

    private static Path switching;
    private static List<Map<String, String>> frames;

    @BeforeAll
    static void runOnce() throws IOException {
        switching = temporary.resolve("switching");
        Cli.ok("run", "scenarios/switching.yaml", "--out", switching);
        frames = SavedFiles.rows(switching.resolve("frames.csv"));
    }

    private static Path run(String scenario, Object... options) throws IOException {
        return Runs.of(temporary, scenario, options);
    }

    /** Moves the mouse to a share of a chart's width, and gives the tooltip. */
    private static Locator hover(Page page, String title, double share) {
        Locator area = page.locator(".chart", new Page.LocatorOptions().setHasText(title))
                .locator(".u-over");
        area.hover(new Locator.HoverOptions().setPosition(share * area.boundingBox().width, 5));
        return area.locator(".tooltip");
    }

    /** Where the first boresight is drawn, in degrees east and north of the normal. */
    private static double[] boresight(Page page) {
        BoundingBox sky = page.locator("#sky .horizon").boundingBox();
        BoundingBox cross = page.locator("#sky .boresight").first().boundingBox();
        return new double[] {
            180 * (cross.x + cross.width / 2 - sky.x - sky.width / 2) / sky.width,
            -180 * (cross.y + cross.height / 2 - sky.y - sky.height / 2) / sky.height
        };
    }

    @Test
    void theHeadlineAndTheGapAgreeWithTheTableOfFrames() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);
        ToDoubleFunction<String> mean = column -> frames.stream()
                .mapToDouble(row -> SavedFiles.number(row, column))
                .average()
                .orElseThrow();

        Locator gap = page.locator("#gap");
        assertThat(SystemBrowser.reading(page.locator("#headline"), "mean_rate_bps"))
                .isCloseTo(mean.applyAsDouble("rate_bps"), within(1e-3));
        assertThat(SystemBrowser.reading(gap, "Rotation"))
                .isCloseTo(mean.applyAsDouble("rotation_loss_bits"), within(1e-3));
        assertThat(Stream.of("Rotation", "Pointing", "The rest")
                        .mapToDouble(part -> SystemBrowser.reading(gap, part))
                        .sum())
                .isCloseTo(mean.applyAsDouble("ideal_bits") - mean.applyAsDouble("bits"), within(1e-3));
    }

    @Test
    void hoveringShowsTheTablesValuesInEveryChart() throws IOException {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);
        Map<String, String> user =
                SavedFiles.rows(switching.resolve("users.csv")).get(3 * 17 + 1);

        Locator tooltip = hover(page, "delivered", 17.5 / 120);

        assertThat(tooltip).containsText("frame 17, at 17 s");
        assertThat(SystemBrowser.reading(tooltip, "delivered"))
                .isEqualTo(SavedFiles.number(frames.get(17), "rate_bps"));
        assertThat(SystemBrowser.reading(tooltip, "planned"))
                .isEqualTo(SavedFiles.number(frames.get(17), "planned_bits"));
        assertThat(SystemBrowser.reading(tooltip, "ideal")).isEqualTo(SavedFiles.number(frames.get(17), "ideal_bits"));
        assertThat(SystemBrowser.reading(page.locator("#charts"), user.get("user")))
                .isEqualTo(SavedFiles.number(user, "bits"));
        assertThat(page.locator(".tooltip").first()).containsText(frames.get(17).get("mode"));
    }

    @Test
    void draggingZoomsEveryChartAndPicksNoFrame() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);

        hover(page, "delivered", 0.25);
        page.mouse().down();
        hover(page, "delivered", 0.5);
        page.mouse().up();

        assertThat(page.locator("#frame")).hasValue("0");
        assertThat(hover(page, "Each user", 10.5 / 30)).containsText("frame 40,");
        page.click("#zoom-reset");
        assertThat(hover(page, "Each user", 10.5 / 120)).containsText("frame 10,");
    }

    @Test
    void aPickedFrameShowsItsModeItsReasonAndItsRate() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);
        Map<String, String> frame = frames.get(35);

        hover(page, "delivered", 35.5 / 120);
        page.mouse().down();
        page.mouse().up();

        assertThat(page.locator("#frame-title")).containsText("Frame 35 is static");
        assertThat(page.locator("#reason"))
                .containsText(frame.get("tightest_user") + "'s slot is "
                        + Words.quantity(SavedFiles.number(frame, "tightest_slot_s"), "s") + "; turning takes "
                        + Words.quantity(SavedFiles.number(frame, "tightest_rotation_s"), "s"));
        assertThat(SystemBrowser.reading(page.locator("#frame-figures"), "delivered"))
                .isEqualTo(SavedFiles.number(frame, "rate_bps"));
        SystemBrowser.typeFrame(page, 4);
        page.click("#next");
        assertThat(page.locator("#frame-title")).hasText("Frame 5 is dynamic");
    }

    @Test
    void playsPausesAndStopsAtTheEnd() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);

        page.click("#play");
        assertThat(page.locator("#now")).not().containsText("0.00 s");
        page.click("#play");
        String paused = page.textContent("#now");
        SystemBrowser.settle(page);
        assertThat(page.textContent("#now")).isEqualTo(paused);

        page.fill("#scrub", "110");
        page.selectOption("#speed", "100");
        page.click("#play");
        page.waitForCondition(() -> page.inputValue("#frame").equals("119"));
        assertThat(page.locator("#play")).hasText("Play");
    }

    @Test
    void scrubbingShowsTheAntennasTurnSettleAndServe() throws IOException {
        Page page = BROWSER.open(run(EAST_AND_NORTH), SystemBrowser.WIDE);

        page.fill("#scrub", "1.1");
        assertThat(page.locator("#now")).hasText("1.10 s · serving east · 0 of 9 antennas ready");
        assertThat(page.locator("#sky .boresight.turning").first()).isVisible();
        // Half-way along the arc lies the direction (1, 1, 2), which is 35.26° from the normal.
        assertThat(boresight(page)).containsExactly(new double[] {24.94, 24.94}, within(1.0));
        page.fill("#scrub", "1.25");
        assertThat(page.locator("#sky .boresight.settling").first()).isVisible();
        assertThat(boresight(page)).containsExactly(new double[] {45, 0}, within(1.0));
        page.fill("#scrub", "1.9");
        assertThat(page.locator("#now")).hasText("1.90 s · serving north · 9 of 9 antennas ready");
        assertThat(boresight(page)).containsExactly(new double[] {0, 45}, within(1.0));
        assertThat(page.locator("#ground .served title")).hasText("north");
        assertThat(page.locator("#timeline .turning")).hasCount(2 * 9);
        assertThat(page.locator("#timeline .turning").first()).hasText("antenna 0: turning for 200 ms");
        assertThat(page.locator("#timeline .settling").first()).hasText("antenna 0: settling for 100 ms");
    }

    @Test
    void anArrayOnAWallSeesItsUsersTheRightWayRound() throws IOException {
        Page page = BROWSER.open(run("""
                        duration_s: 1
                        policy: ideal
                        station: {facing: {azimuth_deg: 90, elevation_deg: 0}}
                        users: [{id: high and to the east, position_m: [20, 40, 20]}]
                        """), SystemBrowser.WIDE);

        assertThat(boresight(page)).containsExactly(new double[] {24.94, 24.94}, within(1.0));
        BoundingBox user = page.locator("#sky .halo").boundingBox();
        BoundingBox cross = page.locator("#sky .boresight").first().boundingBox();
        assertThat(user.x + user.width / 2).isCloseTo(cross.x + cross.width / 2, within(2.0));
    }

    @Test
    void idsStayText() throws IOException {
        String id = "</script><img src=x>";
        Page page = BROWSER.open(
                run(EAST_AND_NORTH.replace("id: east", "id: '" + id + "'").replace("id: north", "id: '=1+1'")),
                SystemBrowser.WIDE);

        assertThat(page.locator("#users tbody th")).hasText(new String[] {id, "=1+1"});
        assertThat(page.locator("#now")).containsText("serving " + id);
        assertThat(page.locator("img")).hasCount(0);
    }

    @Test
    void aLongRunIsThinnedButKeepsItsExtremesAndSaysSo() throws IOException {
        Path results =
                run("{duration_s: 20000, policy: fixed, radio: {fading: iid}, users: [{count: 2}]}", "--replay", "100");
        List<Map<String, String>> rows = SavedFiles.rows(results.resolve("frames.csv"));
        Page page = BROWSER.open(results, SystemBrowser.WIDE);

        assertThat(Files.size(results.resolve("report.html"))).isLessThan(10_000_000);
        assertThat(page.locator("#thinning")).containsText("one point for every 4 frames");
        assertThat(page.locator("#window")).containsText(Pattern.compile("keeps frames 100 to .* room for"));
        Object least = page.evaluate(
                "Math.min(...JSON.parse(document.querySelector('#data').textContent).overTime.charts[0].curves.at(-1).low)");
        assertThat(((Number) least).doubleValue())
                .isCloseTo(
                        rows.stream()
                                .mapToDouble(row -> SavedFiles.number(row, "rate_bps"))
                                .min()
                                .orElseThrow(),
                        withinPercentage(1e-4));
        assertThat(hover(page, "delivered", 0.99)).containsText(Pattern.compile("frames \\d+ to \\d+"));
        page.mouse().down();
        page.mouse().up();
        assertThat(page.locator("#picked")).containsText("outside the replay");
        SystemBrowser.assertFits(page, "run-long");
        page.click("#next");
        assertThat(page.locator("#picked")).isEmpty();
        Locator rate = SystemBrowser.area(page, "Rate");
        rate.press("End");
        rate.press("ArrowLeft");
        assertThat(rate.locator(".tooltip")).containsText("frames 19992 to 19995");
    }

    @Test
    void tasksAddLatencyAndBacklogAndAReportWithoutAReplaySaysSo() throws IOException {
        Path results = temporary.resolve("tasks");
        Cli.ok("run", "scenarios/iot-crowd.yaml", "--set", "duration_s=10", "--no-report", "--out", results);
        Cli.ok("report", results);
        List<Map<String, String>> rows = SavedFiles.rows(results.resolve("frames.csv"));
        Page page = BROWSER.open(results, SystemBrowser.WIDE);

        hover(page, "Latency (", 12.5 / rows.size());

        Locator charts = page.locator("#charts");
        assertThat(SystemBrowser.reading(charts, "mean")).isEqualTo(SavedFiles.number(rows.get(12), "latency_mean_s"));
        assertThat(SystemBrowser.reading(charts, "waiting at the devices"))
                .isEqualTo(SavedFiles.number(rows.get(12), "backlog_bits"));
        assertThat(page.locator("#window")).containsText("No replay was saved");
        assertThat(page.locator("#play")).isHidden();
    }

    @Test
    void usersComeAndGo() throws IOException {
        Page page = BROWSER.open(
                run("{duration_s: 5, users: [{id: guest, waypoints: [[1, 9, 0, 9], [3.5, 9, 5, 9]]}]}"),
                SystemBrowser.WIDE);

        assertThat(page.locator("#reason")).hasText("Why: no user is present at its start.");
        page.fill("#scrub", "3.4");
        assertThat(page.locator("#ground .user")).hasCount(1);
        page.fill("#scrub", "3.6");
        assertThat(page.locator("#ground .user")).hasCount(0);
    }

    @Test
    void fitsWideAndNarrowScreens() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);
        page.fill("#scrub", "17.45");

        SystemBrowser.assertFits(page, "run-wide");
        page.setViewportSize(SystemBrowser.NARROW, 800);
        SystemBrowser.assertFits(page, "run-narrow");
        assertThat(page.locator("#frame")).hasValue("17");
    }

    @Test
    void aHeatMapsRowsHaveTheirWholeNames() throws IOException {
        Page page = BROWSER.open(
                run("{duration_s: 2, policy: fixed, users: [{id: delivery_van, count: 5}]}"), SystemBrowser.WIDE);
        SystemBrowser.settle(page);

        Object names = page.locator(".chart[aria-label^='Each user'] canvas")
                .evaluate(
                        "canvas => canvas.texts.filter(({ onAxis, left }) => onAxis && left >= 0).map(({ text }) => text)");

        assertThat(names).isEqualTo(page.locator("#users tbody th").allTextContents());
    }
}
