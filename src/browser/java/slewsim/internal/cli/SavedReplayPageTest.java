package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Replays that this build did not write: an earlier release's, and some that are written out here. */
class SavedReplayPageTest {
    private static final Path STORED = Path.of("src/test/resources/stored/format-1/run");

    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    Path folder;

    private Page open(String replay) throws IOException {
        try (Stream<Path> files = Files.list(STORED)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.writeString(folder.resolve("replay.json"), replay);
        Cli.ok("report", folder);
        return BROWSER.open(folder, SystemBrowser.WIDE);
    }

    /** One frame of 1 s at two stations, of which the first has these slots. */
    private Page open(String users, String slots) throws IOException {
        String station = """
                {"id": "%s", "band": "a", "policy": "fixed", "position_m": [%d, 0, 0], "sky": 0,
                 "axes": [[1, 0, 0], [0, 1, 0], [0, 0, 1]]}""";
        String frame = """
                {"mode": "fixed", "bits": [1, 1, 1], "interference_db": null, "slots": [%s],
                 "antennas": [{"path": [[0, 0, 0]], "busy": []}]}""";
        return open("""
                {"format": 1, "frame_s": 1, "cut_short": false, "stations": [%s, %s],
                 "skies": [{"max_zenith_deg": 60, "half_power_deg": 20}],
                 "frames": [{"frame": 0, "time_s": 0, "users": [%s], "handovers": [], "stations": [%s, %s]}]}
                """.formatted(
                        station.formatted("west", 0),
                        station.formatted("east", 100),
                        users,
                        frame.formatted(slots),
                        frame.formatted("")));
    }

    private static String listOf(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
    }

    @Test
    void aLoneStationsReplayOfAnEarlierReleasePlays() throws IOException {
        Page page = open(Files.readString(STORED.resolve("replay.json")));

        page.fill("#scrub", "1.5");

        assertThat(page.locator("#frame-title")).hasText("Frame 1 is dynamic");
        assertThat(page.locator("#now")).containsText("serving u1");
        assertThat(page.locator("#slots li").first()).hasText("u1 781.2 ms");
        assertThat(SystemBrowser.reading(page.locator("#frame-figures"), "delivered"))
                .isEqualTo(78363648.03675812);
        assertThat(page.locator("#ground .user")).hasCount(2);
    }

    @Test
    void slotsThatOverlapLieInLanesAndAllTheirUsersAreServed() throws IOException {
        Page page = open(listOf(4, i -> "[\"u%d\", 0, [%d, 20, 9]]".formatted(i, 15 * i)), """
                ["u1", 0.2, 0.5, 1, 1], ["u0", 0, 0.6, 1, 1], ["u3", 0.5, 1, 1, 1], ["u2", 0.3, 0.9, 1, 1]""");

        page.fill("#scrub", "0.4");

        assertThat(page.locator("#timeline .slot-name")).hasText(new String[] {"u0", "u1", "u2", "u3"});
        List<BoundingBox> bars = page.locator("#timeline .slot").all().stream()
                .map(Locator::boundingBox)
                .toList();
        assertThat(bars.stream()
                        .mapToDouble(bar -> (bar.y - bars.get(0).y) / bar.height)
                        .toArray())
                .containsExactly(new double[] {0, 1, 2, 1}, within(0.2));
        assertThat(page.locator("#timeline .ready").boundingBox().y).isGreaterThan(bars.get(2).y + bars.get(2).height);
        assertThat(page.locator("#now")).containsText("serving u1, u0, u2");
        assertThat(page.locator("#sky .served")).hasCount(3);
        assertThat(page.locator("#ground .served")).hasCount(3);
        SystemBrowser.assertFits(page, "run-lanes");
    }

    @Test
    void inACrowdEverySlotHasANameAndItsOwnColourAndBlockedUsersAreStruck() throws IOException {
        // Every eighth user is the first station's, so a palette of eight would give them all one colour.
        Page page = open(
                listOf(
                        160,
                        i -> "[\"phone%d\", %d, [%d, %d, 9], {\"los\": %b}]"
                                .formatted(i, i % 8 == 0 ? 0 : 1, i % 20 * 5, i / 20 * 5 + 10, i % 5 > 0)),
                listOf(20, i -> "[\"phone%d\", %s, %s, 1, 1]".formatted(8 * i, i / 20.0, (i + 1) / 20.0)));

        assertThat(page.locator("#slots button"))
                .hasText(IntStream.range(0, 20).mapToObj(i -> "phone" + 8 * i).toArray(String[]::new));
        assertThat(page.locator("#timeline .slot")
                        .evaluateAll("bars => new Set(bars.map(bar => getComputedStyle(bar).fill)).size"))
                .isEqualTo(20);
        assertThat(page.locator("#ground .blocked")).hasCount(32);
        page.locator("#slots button").nth(3).click();
        assertThat(page.locator("#timeline .slot.marked")).containsText("phone24");
        SystemBrowser.assertFits(page, "run-slots");
    }
}
