package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.geometry.Pose;
import slewsim.internal.input.Node;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.input.YamlWriter;
import slewsim.internal.radio.antenna.AngularSpread;
import slewsim.internal.radio.propagation.LinkState;
import slewsim.internal.radio.propagation.Propagation;
import slewsim.internal.scenario.motion.MotionKeys;
import slewsim.internal.sim.Run;
import slewsim.model.Device;
import slewsim.model.InputException;
import slewsim.radio.PropagationModel;

class PropagationKeysTest {
    private static final String MAST = "station: {position_m: [0, 0, 10], facing: {elevation_deg: 0}}\n";
    private static final String STREET = MAST + """
            duration_s: 2
            array: {columns: 2, rows: 1}
            users: [{id: a, position_m: [40, 5, 1.5]}, {id: b, position_m: [90, -30, 0], device: {weight: 2}}]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            radio:/  propagation: umi/  reference_gain_db: -40         | :4: radio.reference_gain_db: radio.propagation is umi, which has its own path loss; remove
            radio: {propagation: uma}/device: {path_loss_exponent: 2}  | :3: device.path_loss_exponent: radio.propagation is uma
            radio: {propagation: inh}/device: {rician_k: 2}            | :3: device.rician_k: radio.propagation is inh, which has its own Rician factor
            radio: {propagation: rma}/users: [{device: {rician_k: 2}}] | :3: users.0.device.rician_k: radio.propagation is rma
            radio: {propagation: {k_db: 3}}/device: {rician_k: 2}      | :3: device.rician_k: radio.propagation.k_db already gives
            radio: {propagation: {los: never}}/device: {rician_k: 2}   | :3: device.rician_k: radio.propagation.los is never
            radio: {propagation: {model: umi, los: never, k_db: 3}}    | :2: radio.propagation.k_db: los is never
            radio: {propagation: {los: stochastic}}                    | :2: radio.propagation.los: power_law has no probability
            radio: {propagation: {decorrelation_m: 5}}                 | :2: radio.propagation.decorrelation_m: power_law has no shadowing
            radio: {propagation: {model: umi, decorrelation_m: 0}}     | :2: radio.propagation.decorrelation_m: expected a number from 0.001
            radio: {propagation: {model: umi, shadowing_db: -1}}       | :2: radio.propagation.shadowing_db: expected a number from 0
            radio: {propagation: {model: umi, shadowing: 1}}           | :2: radio.propagation.shadowing: unknown key; did you mean 'shadowing_db'?
            radio: {propagation: two_ray}                              | (a model of your own needs --propagation FILE.java)
            radio: {scatter: 20}                                       | :2: radio.scatter: expected direct, isotropic, or {
            radio: {scatter: {azimuth_spread_deg: 20}}                 | :2: radio.scatter: the key 'elevation_spread_deg' is missing
            """)
    void whatMakesNoSenseIsRefusedWithItsLine(String yaml, String message) {
        assertThatThrownBy(() -> Run.scenario(MAST + yaml.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"umi, 0", "uma, 1", "rma, -5"})
    void anOutdoorModelNeedsAMast(String model, String heightM) {
        assertThatThrownBy(() -> Run.scenario("radio: {propagation: " + model + "}", "station.position_m.2=" + heightM))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("test.yaml:1: ", "the z of station.position_m is " + heightM + " m; set it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            umi | 100 | 10  |
            rma | 0.5 | 150 |
            inh | 60  | 0   |
            umi | 140 | 10  | umi is defined for 0.5 to 100 GHz, but the frequency is 140 GHz
            rma | 39  | 35  | rma is defined for 0.5 to 30 GHz, but the frequency is 39 GHz
            uma | 2   | 40  | uma is defined for a mast of 25 m, but the z of station.position_m is 40 m
            rma | 2   | 5   | rma is defined for a mast of 10 to 150 m, but the z of station.position_m is 5 m
            """)
    void aFrequencyOrMastOutOfRangeIsWarnedOf(String model, double ghz, double mastM, String warning) {
        assertThat(Run.scenario("{radio: {propagation: %s, frequency_hz: %se9}, station: {position_m: [0, 0, %s]}}"
                                .formatted(model, ghz, mastM))
                        .warnings())
                .containsExactly(
                        warning == null
                                ? new String[0]
                                : new String[] {warning + ", so its path loss is extrapolated"});
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{propagation: umi}",
                "{propagation: {model: rma, k_db: 3, decorrelation_m: 5}, scatter: isotropic, fading: doppler}",
                "{propagation: {los: never, shadowing_db: 6}, scatter: {azimuth_spread_deg: 20, elevation_spread_deg: 0}}"
            })
    void aSavedScenarioRunsAgainToTheSameBits(String radio) {
        Scenario first = Run.scenario(STREET + "radio: " + radio);
        String saved = YamlWriter.write(first.resolved());
        assertThat(saved).doesNotContain("rician_k");
        assertThat(YamlWriter.write(Run.scenario(saved).resolved())).isEqualTo(saved);
        assertThat(Run.of(saved).bits()).isEqualTo(Run.of(first).bits()).allMatch(bits -> bits > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inh", "power_law"})
    void aSavedScenarioKeepsOnlyThePhonesOfItsFormerModel(String model) {
        String saved =
                YamlWriter.write(Run.scenario(STREET, "radio.propagation=umi").resolved());
        assertThat(Run.of(saved, "radio.propagation.model=" + model).bits())
                .isEqualTo(Run.of(
                                STREET,
                                "radio.propagation=" + model,
                                "radio.max_efficiency_bps_hz=7.4",
                                "device={mean_power_w: 0.5, max_power_w: 0.2}")
                        .bits());
    }

    @Test
    void aSavedRayTracedScenarioTakesAnotherModel() {
        String saved = YamlWriter.write(
                Run.scenario(STREET, "radio.propagation=ray_traced").resolved());
        assertThat(Run.of(saved, "radio.propagation.model=umi").bits())
                .isEqualTo(Run.of(STREET, "radio.propagation=umi").bits());
        assertThatThrownBy(() -> Run.scenario(saved, "radio.propagation.reflections=1", "radio.propagation.model=umi"))
                .hasMessageContaining("radio.propagation.reflections: unknown key");
    }

    @Test
    void anOwnModelIsChosenByItsNameAndCannotHideABuiltInOne() {
        PropagationModel flat = (link, lineOfSight) -> 30;
        assertThat(read(radio("flat"), 0.125, mast(0), Map.of("flat", flat))
                        .paths(
                                Pose.facing(Vector3D.ZERO, 0, 90),
                                Vector3D.PLUS_K,
                                Device.DEFAULT,
                                new LinkState(true, 0, 1, new AngularSpread.Direct(), false))
                        .gain())
                .isCloseTo(1e-3, within(1e-15));
        assertThatThrownBy(() -> read(radio("umi"), 0.125, mast(10), Map.of("umi", flat)))
                .hasMessageContaining("as a built-in one is");
    }

    private static StationList mast(double heightM) {
        Node document = Yaml.parse("station: {position_m: [0, 0, " + heightM + "]}", Place.DEFAULT);
        return StationList.read(Section.of(document), new PoseKeys(Optional::empty), new TableCache(), warning -> {});
    }

    private static Section radio(String model) {
        return Section.of(Yaml.parse("propagation: " + model, Place.DEFAULT));
    }

    private static Propagation read(
            Section radio, double wavelengthM, StationList stations, Map<String, PropagationModel> own) {
        MotionKeys files = new MotionKeys();
        Node nothing = Node.Mapping.empty(Place.DEFAULT);
        return new PropagationKeys(
                        radio,
                        wavelengthM,
                        stations,
                        files.buildings().read(Section.of(nothing), nothing),
                        warning -> {})
                .read(files.paths(), own);
    }
}
