package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** How a comparison's page takes and keeps the reader's choice, by mouse, keys and touch. */
class ComparisonChoiceTest {
    private static final String SPEED = "actuator.speed_deg_s";

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    static Path temporary;

    private static Path study;

    @BeforeAll
    static void compareOnce() throws IOException {
        Path file = Files.writeString(temporary.resolve("case.yaml"), """
                duration_s: 2
                users: [{id: a, position_m: [20, 0, 20]}, {id: b, position_m: [0, 20, 20]}]
                study:
                  policies: [fixed, dynamic]
                  replications: 3
                  vary: {actuator.speed_deg_s: [60, 120, 360, 1000, 2000, 12000], frame_s: [0.5, 1]}
                """);
        study = temporary.resolve("study");
        Cli.ok("compare", file, "--out", study);
    }

    private static Locator rate(Page page) {
        return SystemBrowser.area(page, "Mean rate");
    }

    @Test
    void theChoiceOutlastsBackAndCanBeShared() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);
        page.selectOption("#value-0", "360");
        page.selectOption("#axis-0", "Frame length (s)");
        page.selectOption("#metric", "Motor energy");

        SystemBrowser.leaveAndReturn(page, "measure=");
        Page shared = BROWSER.open(study, SystemBrowser.WIDE);
        shared.navigate(page.url());

        for (Page each : List.of(page, shared)) {
            assertThat(each.locator("#value-0")).hasValue("360");
            assertThat(each.locator("#metric")).hasValue("Motor energy");
            assertThat(each.locator("#curves-title")).hasText("Along frame_s, at " + SPEED + " = 360");
            assertThat(each.locator("#ranking")).containsText("Motor energy");
        }
    }

    @Test
    void anAddressThatMakesNoSenseShowsTheFirstChoice() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);
        page.selectOption("#value-0", "360");

        page.navigate(study.resolve("report.html").toUri() + "#" + SPEED + "=7&measure=x&across=%zz&up=frame_s&up=");

        assertThat(page.locator("#value-0")).hasValue("60");
        assertThat(page.locator("#curves-title")).hasText("Along " + SPEED + ", at frame_s = 0.5");
    }

    @Test
    void typingIntoAMenuSelectsTheWholeNumber() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);

        page.locator("#value-0").pressSequentially("12000");

        assertThat(page.locator("#ranking-title")).containsText(SPEED + " = 12000,");
    }

    @Test
    void aDoubleClickPicksThePointUnderItAndMovesNothing() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);
        rate(page).scrollIntoViewIfNeeded();
        BoundingBox before = rate(page).boundingBox();

        page.mouse().dblclick(before.x + 0.95 * before.width, before.y + before.height / 2);

        assertThat(page.locator("#value-0")).hasValue("12000");
        assertThat(rate(page).boundingBox().y).isCloseTo(before.y, within(1.0));
    }

    @Test
    void aHiddenCurveStaysHiddenInEveryChart() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);
        List<Double> both = SystemBrowser.ticks(rate(page));

        page.locator("#curves .legend button").nth(1).click();
        rate(page).click();
        page.selectOption("#value-1", "1");
        page.selectOption("#value-1", "0.5");

        assertThat(page.locator("#curves .legend [aria-pressed=false]")).hasText(new String[] {"dynamic", "dynamic"});
        assertThat(SystemBrowser.ticks(rate(page))).isNotEqualTo(both);
        rate(page).hover(new Locator.HoverOptions().setPosition(20, 20));
        assertThat(rate(page).locator(".tooltip output")).hasCount(1);
    }

    @Test
    void keysReadAndPickAValue() throws IOException {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);
        page.locator("#curves .legend button").nth(1).focus();

        Stream.of("Tab", "ArrowRight", "ArrowRight", "Enter", "ArrowRight").forEach(page.keyboard()::press);

        Map<String, String> row = SavedFiles.rows(study.resolve("summary.csv")).get(3 * 4 + 1);
        assertThat(page.locator("#value-0")).hasValue("360");
        assertThat(rate(page)).containsText(SPEED + " = 1000");
        assertThat(SystemBrowser.reading(rate(page), "dynamic")).isEqualTo(SavedFiles.number(row, "mean_rate_bps"));
    }

    @Test
    void aFingerReadsValuesAndATapPicksOne() {
        Page page = BROWSER.openOnPhone(study);

        Fingers.move(rate(page), new Fingers.Stroke(0.3, 0.97, 0));
        assertThat(rate(page)).containsText(SPEED + " = 12000");
        assertThat(page.locator("#value-0")).hasValue("60");

        rate(page).tap();
        assertThat(page.locator("#value-0")).hasValue("1000");
        assertThat(rate(page)).containsText(SPEED + " = 1000");
    }

    @Test
    void onAPhoneTheMapShowsAllItsColumns() {
        Page page = BROWSER.openOnPhone(study);

        page.locator("#winners button").last().tap();

        assertThat(page.locator("#winners-keys")).hasText("Columns: Motor speed (°/s). Rows: Frame length (s).");
        assertThat(page.locator("#winners-legend .policy")).hasText(new String[] {"fixed", "dynamic"});
        assertThat(page.locator("#winners-more")).isHidden();
        page.locator("#winners th[scope=col]")
                .all()
                .forEach(name -> assertThat(name).isInViewport());
        SystemBrowser.assertFits(page, "comparison-map-phone");
    }

    @Test
    void aMapThatMustScrollShowsTheChosenCellAndKeepsItsLabels() {
        Page page = BROWSER.open(study, 200);

        page.selectOption("#value-0", "12000");
        page.locator("#winners").scrollIntoViewIfNeeded();

        assertThat(page.locator("#winners-more")).isVisible();
        assertThat(page.locator("#winners [aria-pressed=true]"))
                .isInViewport(new LocatorAssertions.IsInViewportOptions().setRatio(0.95));
        assertThat(page.locator("#winners th[scope=row]").last()).isInViewport();
        assertThat(page.locator("#winners th[scope=col]").first()).not().isInViewport();
    }
}
