package slewsim.internal.scenario.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.mobility.Routes;
import slewsim.internal.numeric.Seeds;
import slewsim.model.InputException;

class MotionKeysTest {
    private static final Seeds SEEDS = new Seeds(1, 0);
    private static final Vector3D STATION_M = new Vector3D(1000, 0, 50);

    private final MotionKeys keys = new MotionKeys();
    private final Path folder;

    MotionKeysTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Motion read(String entry, int index) {
        Section section = Section.of(Yaml.parse("{" + entry + "}", Place.of(folder.resolve("s.yaml"))));
        Motion motion = keys.read(section, index, STATION_M);
        section.finish();
        return motion;
    }

    private List<String> start(String entry, Seeds seeds) {
        return read(entry, 0).movers(seeds).stream()
                .map(mover -> Routes.text(mover.route().during(0, 30)))
                .toList();
    }

    @Test
    void idsFollowTheEntry() {
        assertThat(read("", 0).ids()).containsExactly("u0", "u1", "u2", "u3");
        assertThat(read("count: 1", 2).ids()).containsExactly("g2u0");
        assertThat(read("id: ped, count: 2", 2).ids()).containsExactly("ped0", "ped1");
        assertThat(read("position_m: [1, 2, 3]", 2).ids()).containsExactly("user2");
    }

    @Test
    void aRegionLiesAboutTheStationAtWorldHeight() {
        assertThat(start("count: 1, region: {radius_m: 30, azimuth_deg: 0, height_m: 2}", SEEDS))
                .containsExactly("0@1030,0,2 > 30@1030,0,2");
    }

    @Test
    void waypointsOfOneTimeAreAJump() {
        assertThat(start("waypoints: [[1, 0, 0, 0], [2, 1, 0, 0], [2, 5, 0, 0], [4, 6, 0, 0]]", SEEDS))
                .containsExactly("1@0,0,0 > 2@1,0,0 | 2@5,0,0 > 4@6,0,0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"random_waypoint", "random_walk", "gauss_markov", "straight_pass", "orbit", "reference_point"})
    void aPathDependsOnTheSeedAndTheIdAloneAndSpeedZeroStaysAtItsStart(String model) {
        String group = "count: %d, mobility: {model: " + model + ", speed_m_s: %s}";
        List<String> two = start(group.formatted(2, 3), SEEDS);
        assertThat(start(group.formatted(5, 3), SEEDS))
                .startsWith(two.get(0), two.get(1))
                .doesNotHaveDuplicates();
        assertThat(start(group.formatted(2, 3), new Seeds(1, 1))).doesNotContainAnyElementsOf(two);

        String origin = two.get(0).substring("0@".length(), two.get(0).indexOf(' '));
        assertThat(start(group.formatted(1, 0), SEEDS)).containsExactly("0@" + origin + " > 30@" + origin);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            position_m: [0, 0, 0], count: 2                                     | count: cannot be used with 'position_m'
            positon_m: [0, 0, 0]                                                | did you mean 'position_m'
            waypoints: [[2, 0, 0, 0], [1, 0, 0, 0]]                             | waypoints.1: time goes back
            waypoints: [[2, 0, 0, 0]]                                           | two different times
            region: {radius_m: [50, 20]}                                        | 50 is more than 20
            region: {azimuth_deg: [-180, 200]}                                  | more than 360
            mobility: {speed_m_s: 2}                                            | set model too
            mobility: {model: random_waypoint, speed_m_s: [0, 2]}               | never reach a steady state
            mobility: {model: orbit, pause_s: 2}                                | pause_s: unknown key
            mobility: random_walk, region: {radius_m: 30}                       | too narrow
            mobility: {model: random_walk, dimensions: 3}, region: {height_m: 2} | no room to climb
            mobility: {model: reference_point, spread_m: 15}                    | no room to move
            trace: missing.csv                                                  | no such file
            """)
    void refusesWithThePlaceAndTheCause(String entry, String cause) {
        assertThatThrownBy(() -> read(entry, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml:1:", cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stationary", "random_waypoint"})
    void aRegionWithinABuildingIsRefused(String model) {
        Node town = Yaml.parseValue(
                "buildings: [{footprint_m: [[900, -99], [1100, -99], [1100, 99], [900, 99]]}]", Place.DEFAULT);
        Motion group = read("count: 1, region: {height_m: 1.5}, mobility: " + model, 0)
                .outside(keys.buildings().read(Section.of(town), town));

        assertThatThrownBy(() -> group.movers(SEEDS).get(0).route().startS())
                .hasMessageContaining("next to no room outside the buildings");
    }

    @Test
    void aTraceIsReadOnceAndCoveredFromTheStation() throws IOException {
        Path file = Files.writeString(folder.resolve("walk.csv"), "t,id,x,y\n5,a,980,0\n45,a,1020,0\n");
        Motion whole = read("trace: walk.csv", 0);
        assertThat(whole.spanS()).hasValue(40);
        assertThat(whole.file()).hasValue(file);

        Files.writeString(file, "no longer a trace");
        assertThat(Routes.text(read("id: w_, trace: {file: walk.csv, coverage_m: 10}", 0)
                        .movers(SEEDS)))
                .containsExactly("w_a: 10@990,0,0 > 30@1010,0,0");
    }
}
