package slewsim.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The sky of a replay, with beams that are not round, turrets, and users without a line of sight. */
class ReplayBeamsTest {
    @RegisterExtension
    static final SystemBrowser BROWSER = new SystemBrowser();

    @TempDir
    Path folder;

    /** Opens a scenario's replay at its last frame. */
    private Page replay(String scenario) throws IOException {
        Path file = Files.writeString(folder.resolve("case.yaml"), "duration_s: 3\n" + scenario);
        Cli.ok("run", file, "--out", folder.resolve("out"), "--force");
        Page page = BROWSER.open(folder.resolve("out"), SystemBrowser.WIDE);
        page.locator("#next").click();
        page.locator("#next").click();
        SystemBrowser.settle(page);
        return page;
    }

    /** Whether a shape covers the direction this far to the right of the sky's middle, and above it. */
    private static boolean covers(Page page, String shape, double rimDeg, double rightDeg, double upDeg) {
        return (Boolean) page.locator("#sky " + shape)
                .first()
                .evaluate("""
                (shape, { right, up }) => {
                  const [cx, cy, r] = ["cx", "cy", "r"].map((name) => +document.querySelector(".horizon").getAttribute(name));
                  return shape.isPointInFill(new DOMPoint(cx + r * right, cy - r * up));
                }
                """, Map.of("right", rightDeg / rimDeg, "up", upDeg / rimDeg));
    }

    @Test
    void anOblongBeamIsRolledAsItsMountRollsIt() throws IOException {
        String scenario = """
                policy: dynamic
                array: {columns: 1, rows: 1, pattern: {model: 3gpp, beamwidth_deg: [60, 10]}}
                actuator: {mount: %s}
                users: [{position_m: [20, 20, 200]}]
                """;

        // The user is 8° to the north-east. At rest, the beam's long axis runs north; panning turns it by 45°.
        Page level = replay(scenario.formatted("great_circle"));
        assertThat(covers(level, ".beam", 90, 5.7, 5.7 + 28)).isTrue();
        assertThat(covers(level, ".beam", 90, 5.7, 5.7 + 32)).isFalse();
        assertThat(covers(level, ".beam", 90, 5.7 + 6, 5.7)).isFalse();
        Page rolled = replay(scenario.formatted("pan_tilt"));
        assertThat(covers(rolled, ".beam", 90, 5.7 - 18, 5.7 + 18)).isTrue();
        assertThat(covers(rolled, ".beam", 90, 5.7 + 18, 5.7 + 18)).isFalse();
        assertThat(covers(rolled, ".beam", 90, 5.7, 5.7 + 28)).isFalse();
    }

    @Test
    void aTurretShowsItsStopsAndTurnsBehindTheArraysPlane() throws IOException {
        Page page = replay("""
                policy: dynamic
                station: {position_m: [0, 0, 10], facing: {azimuth_deg: 0, elevation_deg: 0}}
                array: {pattern: 3gpp}
                actuator: {mount: az_el, turns: panel, azimuth_range_deg: [-40, 200], elevation_range_deg: [-30, 10]}
                users: [{position_m: [-100, 10, 10]}]
                """);

        // The user is 174.3° to the left, so the beam covers the array's back, which is the whole rim.
        BoundingBox sky = page.locator("#sky .horizon").boundingBox();
        BoundingBox cross = page.locator("#sky .boresight").boundingBox();
        assertThat(360 * (cross.x + cross.width / 2 - sky.x - sky.width / 2) / sky.width)
                .isCloseTo(-174.3, within(1.5));
        assertThat(covers(page, ".beam", 180, 0, 170)).isTrue();
        assertThat(covers(page, ".beam", 180, 0, 0)).isFalse();
        Map.of(-120, true, 35, true, 45, false, 170, true)
                .forEach((rightDeg, reached) ->
                        assertThat(covers(page, ".cap", 180, rightDeg, 0)).isEqualTo(reached));
        Map.of(8, true, 12, false, -28, true, -32, false)
                .forEach((upDeg, reached) ->
                        assertThat(covers(page, ".cap", 180, 0, upDeg)).isEqualTo(reached));
        assertThat(page.locator("#now").textContent()).contains("the panel is ready");
        assertThat(page.locator("#timeline").textContent())
                .contains("panel: ready")
                .doesNotContain("antenna");
        assertThat(page.locator("#blocked-key").isVisible()).isFalse();
        SystemBrowser.assertFits(page, "replay-turret");
    }

    @Test
    void usersWithoutALineOfSightAreStruckThrough() {
        Path out = folder.resolve("out");
        String street = "scenarios/street-mmwave.yaml";
        Cli.ok("run", street, "--set=duration_s=3", "--replay=2:3", "--out", out);
        long blocked = Cli.ok("link", street, "--at=2")
                .out()
                .lines()
                .filter(row -> row.split(",", -1)[4].equals("0"))
                .count();

        Page page = BROWSER.open(out, SystemBrowser.WIDE);

        assertThat(blocked).isBetween(2L, 7L);
        assertThat(page.locator("#ground .blocked").count()).isEqualTo(blocked);
        assertThat(page.locator("#sky .blocked").count()).isEqualTo(blocked);
        assertThat(page.locator("#now").textContent()).contains(blocked + " users without a line of sight");
        assertThat(page.locator("#blocked-key").isVisible()).isTrue();
        SystemBrowser.assertFits(page, "replay-street");
    }
}
