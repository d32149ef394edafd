package slewsim.internal.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A run's page with tasks. One user's tasks take 0.1 s on the air and 0.5 s at the server; the other's are hopeless. */
class TaskPageTest {
    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    Path folder;

    @Test
    void leadsWithTasksInTimeAndShowsTheirLatencyAndTheServer() throws IOException {
        Path scenario = Files.writeString(folder.resolve("case.yaml"), """
                policy: fixed
                objective: {name: deadlines, then: latency}
                offloading: all
                duration_s: 4
                frame_s: 1
                radio: {fading: none, max_efficiency_bps_hz: 1}
                device: {overhead: 1}
                workload: {model: periodic, tasks_per_s: 1, offset_s: 0, task_bits: 1e6}
                edge: {cpu_hz: 2e9}
                users:
                  - {id: served, position_m: [0, 0, 10], workload: {deadline_s: 1}}
                  - {id: hopeless, position_m: [0, 0, 10], workload: {deadline_s: 0.2}}
                """);
        Cli.ok("run", scenario, "--out", folder.resolve("out"));
        Page page = BROWSER.open(folder.resolve("out"), SystemBrowser.WIDE);

        assertThat(page.locator("#headline dt").first()).hasText("Share of tasks finished in time");
        assertThat(SystemBrowser.reading(page.locator("#headline"), "in_time_share"))
                .isEqualTo(0.5);

        page.locator("#latencies .u-over").hover();
        assertThat(page.locator("#latencies .tooltip")).containsText("within 600 ms");
        assertThat(SystemBrowser.reading(page.locator("#latencies .tooltip"), "share"))
                .isEqualTo(0.5);

        Locator load = page.locator(".chart", new Page.LocatorOptions().setHasText("Server utilisation"));
        load.locator(".u-over").hover();
        assertThat(SystemBrowser.reading(load.locator(".tooltip"), "share of the time"))
                .isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aServerThatIsBusyInEveryOtherFrameIsALineAtAHalfUntilOneZoomsIn() throws IOException {
        Page page = BROWSER.open(Runs.of(folder, """
                policy: fixed
                objective: {name: deadlines, then: latency}
                offloading: all
                duration_s: 20
                frame_s: 0.01
                radio: {fading: none}
                workload: {model: periodic, tasks_per_s: 50, offset_s: 0, task_bits: 1e3, deadline_s: 1}
                edge: {cpu_hz: 1e8}
                users: [{position_m: [0, 0, 10]}]
                """, "--replay", ":0.1"), SystemBrowser.WIDE);
        Locator load = page.locator(".chart[aria-label^='Server utilisation']");
        SystemBrowser.settle(page);

        Object inked = load.locator("canvas").evaluate("""
                canvas => {
                  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
                  return data.filter((alpha, i) => i % 4 === 3 && alpha > 128 && data[i - 2] < 80).length / (data.length / 4);
                }
                """);

        assertThat(((Number) inked).doubleValue()).isBetween(0.003, 0.05);
        assertThat(load).containsText("Mean and range of every 2 frames");
        page.navigate(page.url() + "#from=1&to=1.2");
        assertThat(load).not().containsText("Mean and range");
    }
}
