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
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The report of a run with several stations. */
class NetworkPageTest {
    /**
     * The car passes the middle at 2.2 s, so east takes it as frame 5 starts, and serves it from frame 7. Each station
     * also has a user who stands still: the one at east is 45° to its right, and level with it.
     */
    private static final String ROAD = """
            duration_s: 5
            frame_s: 0.5
            policy: fixed
            stations:
              - {id: west, position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: 0}}
              - id: east
                position_m: [120, 0, 10]
                facing: {azimuth_deg: 180, elevation_deg: 0}
                policy: dynamic
                actuator: {mount: az_el, turns: panel}
            array: {columns: 2, rows: 1, pattern: 3gpp}
            association: {measure: aimed, hysteresis_db: 0, interruption_s: 0.75}
            objective: proportional_fair
            radio: {fading: none}
            users:
              - {id: car, waypoints: [[0, 16, 0, 1.5], [5, 116, 0, 1.5]]}
              - {id: kiosk, position_m: [30, -10, 10]}
              - {id: camera, position_m: [100, 20, 10]}
            """;

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    static Path temporary;

    private static Path road;

    @BeforeAll
    static void runOnce() throws IOException {
        road = run(ROAD);
    }

    private static Path run(String scenario, Object... options) throws IOException {
        return Runs.of(temporary, scenario, options);
    }

    private static List<Map<String, String>> rowsOf(String station) throws IOException {
        return SavedFiles.rows(road.resolve("stations.csv")).stream()
                .filter(row -> row.get("station").equals(station))
                .toList();
    }

    private static double mean(List<Map<String, String>> rows, ToDoubleFunction<Map<String, String>> value) {
        return rows.stream().mapToDouble(value).average().orElseThrow();
    }

    private static Locator wedge(Page page, String station) {
        return page.locator("#ground .cell[data-id='" + station + "'] path");
    }

    private static double[] middle(Locator shape) {
        BoundingBox box = shape.boundingBox();
        return new double[] {box.x + box.width / 2, box.y + box.height / 2};
    }

    /** The users at whose dots a station's lines of some kind end. */
    private static List<?> linked(Page page, String kind, String station) {
        return (List<?>)
                page.locator("#ground " + kind + "[data-id=" + station + "]").evaluateAll("""
                paths => [...document.querySelectorAll("#ground .user")].filter((user) => {
                  const [x, y] = ["cx", "cy"].map((name) => user.querySelector("circle").getAttribute(name));
                  return paths.some((path) => path.getAttribute("d").includes(`L${x},${y}`));
                }).map((user) => user.dataset.id).sort()
                """);
    }

    @Test
    void theMapShowsWhoServesWhomBeforeDuringAndAfterAHandover() {
        Page page = BROWSER.open(road, SystemBrowser.WIDE);
        assertThat(linked(page, ".serves", "west")).isEqualTo(List.of("car", "kiosk"));
        assertThat(linked(page, ".serves", "east")).isEqualTo(List.of("camera"));
        assertThat(page.locator("#ground .handover")).hasCount(0);

        page.click("#next-handover");

        assertThat(page.locator("#frame")).hasValue("5");
        assertThat(page.locator("#handovers")).containsText("car from west to east");
        assertThat(page.locator("#next-handover")).isDisabled();
        assertThat(linked(page, ".serves", "west")).isEqualTo(List.of("kiosk"));
        assertThat(linked(page, ".awaits", "east")).isEqualTo(List.of("car"));
        double[] place = middle(page.locator("#ground .user[data-id=car] circle"));
        SystemBrowser.assertFits(page, "network-handover");
        page.fill("#scrub", "7.5");
        assertThat(linked(page, ".serves", "east")).isEqualTo(List.of("camera", "car"));
        assertThat(page.locator("#handovers li")).hasCount(0);
        assertThat(middle(page.locator("#ground .handover"))[0]).isCloseTo(place[0], within(1.0));
    }

    @Test
    void aPickedStationShowsItsOwnSkySlotsAndRate() throws IOException {
        Page page = BROWSER.open(road, SystemBrowser.WIDE);
        page.fill("#scrub", "2.9");
        assertThat(page.locator("#frame-title")).hasText("Frame 2 is fixed at west");
        assertThat(page.locator("#timeline")).containsText("antenna 1");

        wedge(page, "east").click();

        assertThat(page.locator("#now")).hasText("1.450 s · at east · serving camera · the panel is ready");
        assertThat(page.locator("#frame-title")).hasText("Frame 2 is dynamic at east");
        assertThat(page.locator("#timeline .slot-name")).hasText("camera");
        assertThat(page.locator("#timeline")).not().containsText("antenna");
        assertThat(page.locator("#sky .user title")).hasText("camera");
        assertThat(page.locator("#sky .interferer")).containsText("sending to west");
        BoundingBox sky = page.locator("#sky .horizon").boundingBox();
        assertThat(180 * (middle(page.locator("#sky .halo"))[0] - sky.x) / sky.width - 90)
                .isCloseTo(45, within(1.0));
        Map<String, String> row = rowsOf("east").get(2);
        Locator figures = page.locator("#frame-figures");
        assertThat(SystemBrowser.reading(figures, "delivered"))
                .isCloseTo(SavedFiles.number(row, "rate_bps"), withinPercentage(1e-3));
        assertThat(SystemBrowser.reading(figures, "interference"))
                .isCloseTo(SavedFiles.number(row, "interference_db"), within(0.01));
        SystemBrowser.leaveAndReturn(page, "station=east");
        assertThat(page.locator("#sky-title")).hasText("The sky of east");
    }

    @Test
    void theReplayFollowsAPickedUserUntilAStationIsPicked() {
        Page page = BROWSER.open(road, SystemBrowser.WIDE);
        page.selectOption("#station", "east");

        page.locator("#ground .user[data-id=car] circle").first().click();

        assertThat(page.locator("#station")).hasValue("west");
        page.fill("#scrub", "6");
        assertThat(page.locator("#station")).hasValue("east");
        assertThat(page.locator("#now")).containsText("car waits for its handover to end");
        page.locator("#stations button").first().press("Enter");
        assertThat(page.locator("#station")).hasValue("west");
    }

    @Test
    void aWindowThatStartsInAnInterruptionKnowsTheNewStation() throws IOException {
        Page page = BROWSER.open(run(ROAD, "--replay", "3"), SystemBrowser.WIDE);

        assertThat(page.locator("#frame")).hasValue("6");
        assertThat(linked(page, ".awaits", "east")).isEqualTo(List.of("car"));
    }

    @Test
    void theHeadlineTheGapAndTheStationsAgreeWithTheTables() throws IOException {
        List<Map<String, String>> frames = SavedFiles.rows(road.resolve("frames.csv"));
        double lostBps = mean(frames, row -> SavedFiles.number(row, "interference_loss_bits")) / 0.5;
        double gapBps =
                mean(frames, row -> SavedFiles.number(row, "ideal_bits") - SavedFiles.number(row, "bits")) / 0.5;
        List<Map<String, String>> east = rowsOf("east");
        Page page = BROWSER.open(road, SystemBrowser.WIDE);

        assertThat(page.locator("#title")).hasText("A run of fixed and dynamic");
        assertThat(page.locator("#thinning")).containsText("In a mixed frame");
        assertThat(SystemBrowser.reading(page.locator("#headline"), "handovers"))
                .isEqualTo(1);
        assertThat(SystemBrowser.reading(page.locator("#headline"), "ping_pongs"))
                .isZero();
        assertThat(SystemBrowser.reading(page.locator("#gap"), "Interference"))
                .isGreaterThan(1e6)
                .isCloseTo(lostBps, within(1e-3));
        assertThat(Stream.of("Interference", "Rotation", "Pointing", "The rest")
                        .mapToDouble(part -> SystemBrowser.reading(page.locator("#gap"), part))
                        .sum())
                .isCloseTo(gapBps, within(1e-3));
        Locator totals = page.locator("#stations tbody tr").last();
        assertThat(SystemBrowser.reading(totals, "users")).isCloseTo(1.3, within(1e-12));
        assertThat(Math.pow(10, SystemBrowser.reading(totals, "interference") / 10))
                .isCloseTo(
                        mean(east, row -> Math.pow(10, SavedFiles.number(row, "interference_db") / 10)),
                        withinPercentage(1e-9));
        Locator rates = SystemBrowser.area(page, "Each station's rate");
        rates.press("End");
        assertThat(SystemBrowser.reading(rates, "east")).isEqualTo(SavedFiles.number(east.get(9), "rate_bps"));
    }

    @Test
    void everySectorOfALargeNetworkIsPickedByMouseAndByKeyboard() throws IOException {
        Page page = BROWSER.open(run("""
                duration_s: 0.2
                frame_s: 0.1
                policy: fixed
                stations: {layout: hexagonal, sites: 19, sectors: 3}
                array: {columns: 1, rows: 1, pattern: 3gpp}
                radio: {fading: none}
                users: [{count: 570, region: {radius_m: [40, 480], height_m: 1.5}}]
                """), SystemBrowser.WIDE);

        assertThat(page.locator("#ground .cell")).hasCount(57);
        assertThat(page.locator("#ground .user")).hasCount(570);
        for (String sector : List.of("s18c", "s18b", "s18a")) {
            wedge(page, sector).scrollIntoViewIfNeeded();
            double[] at = middle(wedge(page, sector));
            page.mouse().click(at[0], at[1]);
            assertThat(page.locator("#sky-title")).hasText("The sky of " + sector);
        }
        page.press("#station", "ArrowDown");
        assertThat(page.locator("#ground .cell.shown title")).hasText("s18b");
        SystemBrowser.assertFits(page, "network-large");
        page.setViewportSize(SystemBrowser.NARROW, 800);
        SystemBrowser.assertFits(page, "network-narrow");
    }

    @Test
    void stationsThatShareAMastAndFaceAlikeAreStillApart() throws IOException {
        Page page = BROWSER.open(run("""
                duration_s: 1
                stations: [{id: low, band: a}, {id: "<b>high", band: b}]
                users: [{position_m: [30, 0, 20], station: low}]
                """), SystemBrowser.WIDE);

        wedge(page, "<b>high").click();

        assertThat(page.locator("#frame-title")).hasText("Frame 0 is idle at <b>high");
        assertThat(page.locator("#frame-figures")).containsText("It hears no interference");
        assertThat(page.locator("#sky .interferer")).hasCount(0);
        wedge(page, "low").click();
        assertThat(page.locator("#station")).hasValue("low");
    }

    @Test
    void aLongLineGetsAWideMapThatZoomsInOnThePickedStation() throws IOException {
        Page page = BROWSER.open(run("""
                duration_s: 1
                policy: fixed
                stations: {layout: line, sites: 40, azimuth_deg: 90}
                users: [{position_m: [6050, 20, 1.5]}]
                """), SystemBrowser.WIDE);
        assertThat(page.locator("#ground").boundingBox().width).isGreaterThan(1000);
        double apart = middle(wedge(page, "s31"))[0] - middle(wedge(page, "s30"))[0];

        wedge(page, "s30").click();
        page.click("#map-in");
        page.click("#map-in");

        double[] picked = middle(wedge(page, "s30"));
        assertThat(picked[0]).isCloseTo(middle(page.locator("#ground .ground"))[0], within(1.0));
        assertThat(middle(wedge(page, "s31"))[0] - picked[0]).isCloseTo(4 * apart, within(1.0));
        SystemBrowser.assertFits(page, "network-line");
    }

    @Test
    void aComparisonRanksByTheNetworksMetrics() throws IOException {
        Path file = Files.writeString(temporary.resolve("compared.yaml"), ROAD);
        Path results = temporary.resolve("compared");
        Cli.ok("compare", file, "--policies=fixed,dynamic", "--replications=2", "--out", results);
        Page page = BROWSER.open(results, SystemBrowser.WIDE);

        for (String metric : List.of("Handovers", "Ping-pong handovers", "Rate lost to interference")) {
            page.selectOption("#metric", metric);
            assertThat(page.locator("main")).containsText(metric + ", lower is better");
        }
        SystemBrowser.assertFits(page, "network-comparison");
    }

    @Test
    void theHandoverButtonsAndTheZoomFollowThePickedUser() {
        Page page = BROWSER.open(road, SystemBrowser.WIDE);
        String address = page.url();
        page.navigate(address + "#user=kiosk");
        assertThat(page.locator("#next-handover")).isDisabled();

        page.navigate(address + "#map=4&user=car");
        page.click("#next-handover");

        assertThat(page.locator("#frame")).hasValue("5");
        Locator disc = page.locator("#ground .disc");
        assertThat(middle(disc)).containsExactly(middle(page.locator("#ground .ground")), within(1.0));
        // A diamond's sides lie at 0.71 of its half-width from its middle.
        assertThat(0.71 * page.locator("#ground .handover path").last().boundingBox().width)
                .isGreaterThan(disc.boundingBox().width);
        page.fill("#scrub", "8.5");
        assertThat(middle(disc)).containsExactly(middle(page.locator("#ground .ground")), within(1.0));
    }

    @Test
    void onAPhoneTheCaptionIsWholeAndTheMapStandsStill() {
        Page page = BROWSER.open(road, SystemBrowser.NARROW);
        page.navigate(page.url() + "#frame=6&user=car");
        Locator caption = page.locator("#now");
        assertThat(caption).containsText("car waits for its handover to end");
        double height = caption.boundingBox().height;

        assertThat(caption.evaluate("now => now.scrollWidth - now.clientWidth")).isEqualTo(0);
        page.fill("#scrub", "1");
        assertThat(caption.boundingBox().height).isEqualTo(height, within(0.1));
    }
}
