package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** How a run's page takes and keeps the reader's choice, by mouse, keys and touch. */
class RunChoiceTest {
    /** The guest is there for frame 0 and half of frame 1. */
    private static final String CROWD = """
            duration_s: 40
            policy: fixed
            radio: {fading: none}
            users:
              - {id: guest, waypoints: [[0, 90, 0, 9], [1.5, 90, 0, 9]]}
              - {id: far, position_m: [-90, 60, 9]}
              - {id: u, count: 22}
            """;

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    static Path temporary;

    private static Path crowd;
    private static Path switching;

    @BeforeAll
    static void runOnce() throws IOException {
        crowd = temporary.resolve("a crowd");
        switching = temporary.resolve("switching");
        Cli.ok("run", Files.writeString(temporary.resolve("case.yaml"), CROWD), "--out", crowd);
        Cli.ok("run", "scenarios/switching.yaml", "--out", switching);
    }

    private static Locator rate(Page page) {
        return SystemBrowser.area(page, "Rate");
    }

    private static Locator heatMap(Page page) {
        return SystemBrowser.area(page, "Each user");
    }

    private static void assertMarked(Page page, String id) {
        assertThat(page.locator("#users tr.marked th")).hasText(id);
        assertThat(page.locator("#users tr.marked")).isVisible();
        assertThat(page.locator(".marked-row")).hasText(id);
        assertThat(page.locator("#ground .marked .name")).hasText(id);
        assertThat(page.locator("#sky .marked title")).hasText(id);
    }

    @Test
    void theFrameTheZoomAndTheHiddenLinesOutlastBack() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);
        SystemBrowser.typeFrame(page, 35);
        page.selectOption("#speed", "5");
        page.locator(".legend button", new Page.LocatorOptions().setHasText("planned"))
                .click();
        page.click("#zoom-in");

        SystemBrowser.leaveAndReturn(page, "from=5&");

        assertThat(page.locator("#frame")).hasValue("35");
        assertThat(page.locator("#frame-title")).containsText("Frame 35 ");
        assertThat(page.locator("#speed")).hasValue("5");
        assertThat(page.locator(".legend [aria-pressed=false]")).hasText("planned");
        rate(page).press("ArrowRight");
        assertThat(rate(page)).containsText("frame 6,");
    }

    @Test
    void aZoomThatStartsInsideAFrameKeepsThatFrameOnTheAxis() throws IOException {
        // The only user comes at 2 s, so frames 0 and 1 deliver nothing.
        Path results = temporary.resolve("dip");
        Cli.ok("run", Files.writeString(temporary.resolve("dip.yaml"), """
                duration_s: 9
                policy: fixed
                radio: {fading: none}
                users: [{id: a, waypoints: [[2, 9, 0, 9], [9, 9, 0, 9]]}]
                """), "--out", results);
        Page page = BROWSER.open(results, SystemBrowser.WIDE);
        String address = page.url();

        page.navigate(address + "#from=1.8&to=7");
        assertThat(SystemBrowser.ticks(rate(page))).startsWith(0.0);
        page.navigate(address + "#from=2.2&to=7");
        assertThat(SystemBrowser.ticks(rate(page))).isNotEmpty().doesNotContain(0.0);
    }

    @Test
    void theNoteOnAPickMovesNothingAndGoesWhenTheReplayMovesOn() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);
        rate(page).hover();
        double chartY = rate(page).boundingBox().y;
        double playY = page.locator("#play").boundingBox().y;

        rate(page).click(new Locator.ClickOptions().setPosition(rate(page).boundingBox().width * 20.5 / 120, 9));

        assertThat(page.locator("#picked")).hasText("Frame 20 is in the replay.");
        assertThat(page.locator("#picked")).isInViewport();
        assertThat(rate(page).boundingBox().y).isEqualTo(chartY);
        assertThat(page.locator("#play").boundingBox().y).isEqualTo(playY);
        page.click("#picked button");
        assertThat(page.locator("#ground")).isInViewport();
        page.click("#next");
        assertThat(page.locator("#picked")).isEmpty();
    }

    @Test
    void aUserPickedAnywhereIsMarkedEverywhere() {
        Page page = BROWSER.open(crowd, SystemBrowser.WIDE);
        List<String> ids = page.locator("#users tbody th").allTextContents();

        page.locator("#users tbody tr").nth(5).click();
        assertMarked(page, ids.get(5));
        heatMap(page)
                .click(new Locator.ClickOptions().setPosition(300, heatMap(page).boundingBox().height - 3));
        assertMarked(page, ids.get(23));
        page.locator("#ground [data-id=far] circle").first().click();
        assertMarked(page, "far");
        SystemBrowser.assertFits(page, "run-picked");
        page.locator("#users tr.marked button").press("Enter");
        assertThat(page.locator(".user.marked, tr.marked")).hasCount(0);
        assertThat(page.locator(".marked-row")).isHidden();
    }

    @Test
    void amongFewUsersThePickedOnesLineIsMarked() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);

        page.locator("#users tbody tr").last().click();

        assertThat(page.locator(".legend button.marked"))
                .hasText(page.locator("#users tbody th").last().textContent());
    }

    @Test
    void theTableOffersTheRowsThatItHidesAndPrintsThemAll() {
        Page page = BROWSER.open(crowd, SystemBrowser.WIDE);
        Locator rows = page.locator("#users tbody tr:visible");
        assertThat(rows).hasCount(20);

        SystemBrowser.needsChromium("paper");
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(rows).hasCount(24);
        assertThat(page.locator("#users").evaluate("table => table.scrollHeight - table.clientHeight"))
                .isEqualTo(0);
        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        page.getByText("Show all 24 users").click();
        assertThat(rows).hasCount(24);
        assertThat(page.locator("#users output").allTextContents()).allMatch(text -> text.endsWith(" Mbit/s"));
    }

    @Test
    void theHeatMapDividesByTheTimePresentAsTheTableDoes() throws IOException {
        Page page = BROWSER.open(crowd, SystemBrowser.WIDE);
        List<Double> bits = SavedFiles.rows(crowd.resolve("users.csv")).stream()
                .filter(row -> row.get("user").equals("guest"))
                .map(row -> SavedFiles.number(row, "bits"))
                .toList();
        page.getByText("Show all").click();
        page.locator("#users button", new Page.LocatorOptions().setHasText("guest"))
                .click();

        heatMap(page).press("ArrowRight");

        assertThat(SystemBrowser.reading(heatMap(page), "guest")).isEqualTo(bits.get(1) / 0.5);
        assertThat(SystemBrowser.reading(page.locator("#users"), "guest")).isEqualTo((bits.get(0) + bits.get(1)) / 1.5);
    }

    @Test
    void keysReadZoomAndPick() throws IOException {
        Page page = BROWSER.open(crowd, SystemBrowser.WIDE);
        Map<String, String> frame = SavedFiles.rows(crowd.resolve("frames.csv")).get(11);

        Stream.of("PageDown", "ArrowRight", "+", "+", "ArrowDown", "ArrowDown", "Enter")
                .forEach(heatMap(page)::press);

        assertThat(SystemBrowser.reading(rate(page), "delivered")).isEqualTo(SavedFiles.number(frame, "rate_bps"));
        assertThat(page.locator("#frame")).hasValue("11");
        assertThat(page.locator("#zoom-reset")).isEnabled();
        assertMarked(page, page.locator("#users tbody th").nth(2).textContent());
        heatMap(page).press("End");
        assertThat(rate(page)).containsText("frame 39,");
    }

    @Test
    void oneFingerReadsAndTwoZoom() {
        Page page = BROWSER.openOnPhone(crowd);

        Fingers.move(rate(page), new Fingers.Stroke(0.6, 10.5 / 40, 0));
        assertThat(rate(page)).containsText("frame 10,");
        // What lay at 16 s and 24 s goes to 0.1 and 0.9 of the width, so the chart shows 15 s to 25 s.
        Fingers.move(rate(page), new Fingers.Stroke(0.4, 0.1, 0), new Fingers.Stroke(0.6, 0.9, 0));
        assertThat(page.locator("#frame")).hasValue("0");
        rate(page).tap(new Locator.TapOptions().setPosition(0.25 * rate(page).boundingBox().width, 30));

        assertThat(rate(page)).containsText("frame 17,");
        assertThat(page.locator("#frame")).hasValue("17");
        SystemBrowser.assertFits(page, "run-phone");
    }

    @Test
    void theReplayPlaysOnWhileAPhoneScrollsAndTurns() {
        Page page = BROWSER.openOnPhone(switching);
        page.tap("#play");

        Fingers.move(page.locator("#timeline"), new Fingers.Stroke(0.5, 0.5, 120));
        Fingers.move(rate(page), new Fingers.Stroke(0.5, 0.5, -120));
        page.setViewportSize(700, SystemBrowser.NARROW);
        SystemBrowser.settle(page);
        SystemBrowser.settle(page);

        assertThat(page.locator("#play")).hasText("Pause");
        Fingers.move(page.locator("#timeline"), new Fingers.Stroke(0.3, 0.8, 0));
        assertThat(page.locator("#play")).hasText("Play");
    }

    @Test
    void aTabIsNamedAfterItsFolderAndItsRun() {
        assertThat(BROWSER.open(crowd, SystemBrowser.WIDE))
                .hasTitle(Pattern.compile("^a crowd · fixed, 24 users, [\\d.]+ .bit/s"));
    }

    @Test
    void aRunThatCompletesNoTaskSaysWhyItHasNoLatency() throws IOException {
        Path results = temporary.resolve("hopeless");
        Cli.ok(
                "run",
                "scenarios/iot-crowd.yaml",
                "--policy",
                "fixed",
                "--set",
                "duration_s=8",
                "--set",
                "workload.deadline_s=0.001",
                "--out",
                results);
        Page page = BROWSER.open(results, SystemBrowser.WIDE);

        assertThat(SystemBrowser.area(page, "Latency")).hasText("No values");
        assertThat(page.locator(".chart[aria-label^=Latency]")).not().containsText("Mean and range");
        assertThat(page.locator(".chart[aria-label^=Latency] p.note")).containsText("Dropped tasks are left out");
    }

    @Test
    void theDoubleClickThatZoomsOutPicksNothing() {
        SystemBrowser.needsChromium("a double-click");
        Page page = BROWSER.open(crowd, SystemBrowser.WIDE);
        page.navigate(page.url() + "#frame=3&from=10&to=20&user=far");

        heatMap(page).dblclick();

        assertThat(page.locator("#zoom-reset")).isDisabled();
        assertThat(page.locator("#frame")).hasValue("3");
        assertThat(page.locator("#picked")).isEmpty();
        assertMarked(page, "far");
    }

    @Test
    void aClickOnAUsersNamePicksThatUser() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);

        for (String[] name : new String[][] {{"#ground", "middle"}, {"#sky", "right"}, {"#sky", "right"}}) {
            Locator text = page.locator(name[0] + " .user[data-id=" + name[1] + "] .name");
            text.scrollIntoViewIfNeeded();
            BoundingBox box = text.boundingBox();
            page.mouse().click(box.x + 0.8 * box.width, box.y + box.height / 2);
            assertThat(page.locator("#users tr.marked th")).hasText(name[1]);
        }
    }

    @Test
    void aReloadDuringPlayKeepsTheFrame() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);
        page.selectOption("#speed", "2");
        page.click("#play");
        page.waitForCondition(() -> Integer.parseInt(page.inputValue("#frame")) >= 3);

        page.reload();

        assertThat(Integer.parseInt(page.inputValue("#frame"))).isGreaterThanOrEqualTo(2);
    }

    @Test
    void anArrowKeyMovesTheSliderByAFrameAndWithShiftByAHundredth() {
        Page page = BROWSER.open(switching, SystemBrowser.WIDE);

        Stream.of("PageUp", "ArrowRight", "ArrowRight", "ArrowLeft", "Shift+ArrowRight")
                .forEach(page.locator("#scrub")::press);

        assertThat(page.locator("#scrub")).hasValue("11.01");
    }

    @Test
    void aPrintoutKeepsItsBarsAndItsColourRamp() {
        Page page = BROWSER.open(crowd, SystemBrowser.WIDE);

        for (String shape : List.of(".gap .track div", ".ramp", ".key .turning")) {
            assertThat(page.locator(shape).first()).hasCSS("print-color-adjust", "exact");
        }
    }
}
