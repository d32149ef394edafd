package slewsim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import slewsim.internal.input.Place;
import slewsim.internal.input.Section;
import slewsim.internal.input.Yaml;
import slewsim.internal.radio.antenna.CosinePattern;
import slewsim.internal.radio.antenna.RadiationPattern;
import slewsim.model.InputException;
import slewsim.radio.AntennaPattern;

class PatternKeysTest {
    private static final Path FILES = Path.of("src/test/resources/cases/patterns");
    private static final Map<String, AntennaPattern> OWN = Map.of(
            "dipole", (azimuth, elevation) -> 1.5 * Math.pow(Math.cos(elevation), 2),
            "amplifier", (azimuth, elevation) -> 2,
            "in_db", (azimuth, elevation) -> -10);

    private record Read(RadiationPattern pattern, List<String> warnings, Optional<Path> file) {}

    private static Read read(String array, double wavelengthM) {
        Section keys = Section.of(Yaml.parseValue(array, new Place("s.yaml", 1, FILES)));
        List<String> warnings = new ArrayList<>();
        RadiationPattern pattern = new PatternKeys(OWN, wavelengthM, warnings::add).read(keys);
        return new Read(pattern, warnings, DataFiles.in(keys.finish()).stream().findFirst());
    }

    private static Read read(String array) {
        return read(array, 0.0857);
    }

    @Test
    void theDefaultIsThePapersPattern() {
        assertThat(read("{}").pattern()).isEqualTo(CosinePattern.lossless(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {pattern: isotropic}                                               | 0    | 0
            {pattern: 3GPP}                                                    | 8    | -22
            {pattern: {model: 3gpp, peak_dbi: 20, beamwidth_deg: [360, 10]}}   | 20   | 17
            {peak_gain: 10, pattern: {floor_db: 25}}                           | 10   | -15
            {pattern: dipole}                                                  | 1.76 | 1.76
            """)
    void readsEachModel(String array, double aheadDbi, double behindDbi) {
        RadiationPattern pattern = read(array).pattern();
        assertThat(10 * Math.log10(pattern.peakGain() * pattern.shape(1, 0, 0))).isCloseTo(aheadDbi, within(0.01));
        assertThat(10 * Math.log10(pattern.peakGain() * pattern.shape(-1, 0, 0)))
                .isCloseTo(behindDbi, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"sector.msi", "sector-windows.txt"})
    void findsAFilesElectricalTilt(String name) {
        Read keys = read("{pattern: {file: " + name + "}}");
        assertThat(10 * Math.log10(keys.pattern().peakGain())).isCloseTo(16.5, within(1e-6));
        assertThat(Math.toDegrees(keys.pattern().peakDirection().getDelta())).isCloseTo(-7, within(1e-4));
        assertThat(keys.file()).contains(FILES.resolve(name).toAbsolutePath());
        assertThat(keys.warnings()).isEmpty();
    }

    @Test
    void aVerticalCutMayCountFromTheZenith(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("z.msi"),
                "GAIN 5 dBi\nHORIZONTAL 4\n0 0\n90 9\n180 20\n270 9\nVERTICAL 3\n0 18\n90 0\n180 24\n");
        Read told = read("{pattern: {file: '" + file + "', boresight: [0, 90]}}");

        assertThat(read("{pattern: {file: '" + file + "'}}").warnings())
                .singleElement()
                .asString()
                .contains("90° from the boresight", "[0, 90]");
        assertThat(told.warnings()).isEmpty();
        assertThat(10 * Math.log10(told.pattern().shape(Math.sqrt(0.5), 0, Math.sqrt(0.5))))
                .isCloseTo(-9, within(1e-3));
    }

    @Test
    void aHalfSphereMustBeTheFrontOne(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("theta,phi,gain_dbi\n");
        for (int i = 0; i < 9; i++) {
            rows.append(i / 3 * 90).append(',').append(i % 3 * 90).append(i == 4 ? ",5\n" : ",-5\n");
        }
        Path file = Files.writeString(folder.resolve("half.csv"), rows);
        Read keys = read("{pattern: {file: '" + file + "', boresight: y}}");

        assertThat(keys.warnings()).singleElement().asString().contains("only the front half");
        assertThat(keys.pattern().shape(-1, 0, 0)).isCloseTo(0.1, within(1e-6));
        assertThatThrownBy(() -> read("{pattern: {file: '" + file + "'}}"))
                .hasMessageContaining("half of the sphere around y");
    }

    @Test
    void warnsOfWhatIsProbablyAMistake(@TempDir Path folder) throws IOException {
        String sector = Files.readString(FILES.resolve("sector.msi"));
        Path loud = Files.writeString(folder.resolve("loud.msi"), sector.replace("14.35 dBd", "18.5"));
        Path silent = Files.writeString(folder.resolve("silent.msi"), sector.replace("GAIN 14.35 dBd", ""));
        assertThat(read("{pattern: {file: '" + loud + "'}}").warnings())
                .singleElement()
                .asString()
                .startsWith("loud.msi: the mean gain over the sphere is 1.7");
        assertThat(read("{pattern: {file: '" + silent + "'}}").warnings())
                .singleElement()
                .asString()
                .startsWith("silent.msi: no GAIN");
        assertThat(read("{pattern: amplifier}").warnings())
                .singleElement()
                .asString()
                .contains("sphere is 2,");
        assertThat(read("{pattern: {file: patch-hfss.csv}}").warnings())
                .singleElement()
                .asString()
                .contains("from the boresight", "if the antenna looks along x");
        assertThat(read("{pattern: {file: patch-hfss.csv, boresight: x}}", 0.0107)
                        .warnings())
                .containsExactly(
                        "patch-hfss.csv:2: the pattern is for the frequency '3.5 GHz', but the scenario's is 28020 MHz");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {pattern: 3gpp, directivity: 4}                   | directivity: it belongs to the pattern cosine, not to 3gpp
            {pattern: dipole, peak_gain: 4}                   | peak_gain: it belongs to the pattern cosine
            {pattern: {model: isotropic, floor_db: 3}}        | pattern.floor_db: it belongs to the pattern cosine or 3gpp
            {pattern: {beamwidth_deg: 30}}                    | pattern.beamwidth_deg: it belongs to the pattern 3gpp
            {pattern: {model: 3gpp, file: sector.msi}}        | pattern.file: it belongs to the pattern file
            {pattern: {model: 3gpp, floor_db: -30}}           | pattern.floor_db: expected a number from 0
            {pattern: {model: 3gpp, beamwidth_deg: [1]}}      | expected a list of 2 numbers
            {pattern: {file: sector.msi, boresight: x}}       | pattern.boresight: an axis is for a grid
            {pattern: {file: patch-hfss.csv, clockwise: no}}  | pattern.clockwise: it is for two cuts
            {pattern: file}                                   | the key 'file' is missing
            {pattern: sector.msi}                             | A file is given as
            {pattern: in_db}                                  | pattern.model: the pattern in_db gave the gain -10
            """)
    void refusesWhatMakesNoSense(String array, String message) {
        assertThatThrownBy(() -> read(array))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("s.yaml", message);
    }
}
