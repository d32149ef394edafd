package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** How a comparison's page names its arms, its keys and its measures. */
class ComparisonArmsTest {
    private static final String[] MOTORS = {"flir_ptu_d300", "dynamixel_xl430_w250", "dynamixel_xl330_m077"};

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    static Path temporary;

    private static Path study;

    @BeforeAll
    static void compareOnce() throws IOException {
        Path file = Files.writeString(temporary.resolve("case.yaml"), """
                duration_s: 2
                users: [{id: walkers, count: 2}, {id: cars, count: 2}]
                study:
                  replications: 2
                  policies: [{name: fixed, label: digital, set: {actuator.mount: none, array.columns: 4}}, dynamic]
                  vary: {actuator.preset: [%s], users.1.count: [1, 2], radio.fading: [none, iid]}
                """.formatted(String.join(", ", MOTORS)));
        study = temporary.resolve("study");
        Cli.ok("compare", file, "--out", study);
    }

    @Test
    void itSaysWhichArmHasOtherHardwareAndWhichKeyLeavesItUnchanged() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);

        assertThat(page.locator("#changed li")).hasText("digital has actuator.mount = none, array.columns = 4.");
        assertThat(page.locator("#unchanged p"))
                .hasText("Actuator preset does not change digital: the results are the same at every value.");
    }

    @Test
    void theMapNamesItsSliceAndAGroupGoesByItsId() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);

        page.selectOption("#value-2", "iid");

        assertThat(page.locator("#winners-title")).containsText("at radio.fading = iid");
        assertThat(page.locator("#winners-keys")).containsText("cars: Number of users");
    }

    @Test
    void namesOnAnAxisAreWholeOnAPhoneAndInTheFigures() throws IOException {
        Page page = BROWSER.open(study, SystemBrowser.NARROW);
        page.selectOption("#axis-0", "Actuator preset");
        Locator names = page.locator(".axis-names").first().locator("span");

        assertThat(names).hasText(MOTORS);
        assertThat(names.evaluateAll("names => names.every(name => name.scrollWidth <= name.clientWidth)"))
                .isEqualTo(true);
        SystemBrowser.assertFits(page, "comparison-names");
        assertThat(SavedFiles.words(study.resolve("winners-1.pdf"))).contains(MOTORS);
    }

    @Test
    void measuresAreGroupedAndFoundByTypingTheirNames() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);
        assertThat(page.locator("#metric > option")).hasCount(0);
        assertThat(page.locator("#metric optgroup[label=Energy]")).containsText("Motor energy");

        page.locator("#metric").pressSequentially("bits");

        assertThat(page.locator("#winners-title")).containsText("Bits per joule");
    }

    @Test
    void noZeroHasASign() {
        Page page = BROWSER.open(study, SystemBrowser.WIDE);
        // Rewrites a difference so that it rounds to zero beside its interval.
        page.addInitScript("""
                const { parse } = JSON;
                JSON.parse = (text) => parse(text, (key, value) => (key === "difference" ? [-1, 2e6] : value));
                """);

        page.reload();

        assertThat(page.locator("#ranking [data-name=difference]").allTextContents())
                .isEqualTo(List.of("0.0 ± 2.0 Mbit/s"));
    }
}
