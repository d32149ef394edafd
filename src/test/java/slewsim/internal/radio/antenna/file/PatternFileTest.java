package slewsim.internal.radio.antenna.file;

import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import slewsim.internal.radio.antenna.GainFunction;
import slewsim.model.InputException;

class PatternFileTest {
    private static final String HEAD = "NAME Small\nFREQUENCY 3500\nGAIN 10.35 dBd\nPOLARIZATION Vertical\n";
    private static final String HORIZONTAL = "HORIZONTAL 4\n0 0.0\n90 9.0\n180 25.5\n270 18.0\n";
    private static final String VERTICAL = "VERTICAL 4\n0 1.5\n90 4.5\n180 20.0\n270 13.5\n";
    private static final String MSI = HEAD + HORIZONTAL + VERTICAL;

    private static final String CST_HEAD =
            "Theta [deg.]  Phi   [deg.]  Abs(Dir.)[dBi   ]   Abs(Phi  )[dBi   ]\n------\n";
    private static final String PLAIN = table("theta,phi,gain\n", "%1$d,%2$d,%3$.2f\n", 0, 180, 0, 330);

    private static final double[] AHEAD = {0, 0};
    private static final String NSMA = """
            REVNUM:,NSMA WG16.99.050
            GUNITS:,DBD/DBR
            MDGAIN:,10.35
            PATFRE:,900
            PATCUT:,EL
            POLARI:,V/V
            NUPOIN:,1
            0,-7,
            PATFRE:,3500
            PATCUT:,AZ
            POLARI:,V/H
            NUPOIN:,1
            0,-30,
            PATCUT:,AZ
            POLARI:,V/V
            NUPOIN:,4
            -90,-18.0,
            0,0.0,
            90,-9.0,
            180,-25.5,
            PATCUT:,EL ! upwards
            POLARI:,V/V
            NUPOIN:,3
            -90,-4.5,
            0,-1.5,
            90,-13.5,
            ENDFIL:,EOF
            """;

    @TempDir
    Path folder;

    /** A gain in dBi that is linear in theta, and differs along +y and −y. Theta may be negative. */
    private static double truth(int thetaDeg, int phiDeg) {
        int theta = Math.abs(thetaDeg);
        int phi = Math.floorMod(thetaDeg < 0 ? phiDeg + 180 : phiDeg, 360);
        return 6 - theta / 10.0 - (theta % 180 == 0 ? 0 : phi / 60.0);
    }

    /** Rows in steps of 30°, from a format that takes theta, phi, the gain, both angles in radians, the ratio and a field. */
    private static String table(String head, String row, int firstTheta, int lastTheta, int firstPhi, int lastPhi) {
        StringBuilder text = new StringBuilder(head);
        for (int phi = firstPhi; phi <= lastPhi; phi += 30) {
            for (int theta = firstTheta; theta <= lastTheta; theta += 30) {
                text.append(String.format(
                        Locale.ROOT,
                        row,
                        theta,
                        phi,
                        truth(theta, phi),
                        toRadians(theta),
                        toRadians(phi),
                        Math.pow(10, truth(theta, phi) / 10),
                        // The field in volts of 1 W, shared evenly by its four parts: |rE|² = 59.96 G P.
                        Math.sqrt(59.9585 * Math.pow(10, truth(theta, phi) / 10)) / 2));
            }
        }
        return text.toString();
    }

    private static String hfssWithAColumnForEachPhi() {
        StringBuilder text = new StringBuilder("\"Theta [deg]\"");
        for (int phi = 0; phi <= 360; phi += 30) {
            text.append(",\"dB(RealizedGainTotal) [] - Freq='28GHz' Phi='" + phi + "deg'\"");
        }
        for (int theta = 0; theta <= 180; theta += 30) {
            text.append('\n').append(theta);
            for (int phi = 0; phi <= 360; phi += 30) {
                text.append(',').append(truth(theta, phi));
            }
        }
        return text.toString();
    }

    private PatternFile read(String text) throws IOException {
        return PatternFile.read(Files.writeString(folder.resolve("p.txt"), text), 3.5e9);
    }

    private static void assertGain(GainFunction gain, double azimuthDeg, double elevationDeg, double dbi) {
        double found = gain.at(new Vector3D(toRadians(azimuthDeg), toRadians(elevationDeg)));
        assertThat(10 * Math.log10(found)).isCloseTo(dbi, within(1e-3));
    }

    static Stream<String> twoCuts() {
        return Stream.of(
                MSI,
                NSMA,
                NSMA.replace("DBD/DBR", "DBI/DBR").replace("10.35", "12.5").replace(",\n", "\r\n"),
                VERTICAL + "\n" + HORIZONTAL + HEAD,
                MSI.toLowerCase(Locale.ROOT).replace("\n", "\r\n"),
                "\ufeffA title\n\n" + MSI.replace(" ", "\t").replace("\n", " \r"),
                MSI.replace('.', ','),
                MSI.replace('.', ',').replace(' ', ';').replace("\n", ";;\n"),
                MSI.replace(' ', ','),
                MSI.replace(" ", ", "),
                MSI.replace('.', ',').replaceAll("(\\S+) (.*)", "\"$1\",\"$2\""),
                MSI.replace("10.35 dBd", "10.35"),
                MSI.replace("10.35 dBd", "12.5dBi"),
                MSI.replace("GAIN 10.35 dBd", "Gain (dBi): 12.5\nGAIN_UNIT none\n# GAIN 3"),
                MSI.replace("10.35 dBd", "12.5\nGAIN_UNIT dBi"),
                MSI.replace("10.35 dBd", "12.5\nUnit: DBI"),
                MSI.replace("10.35 dBd", "1.25e1 dBic"),
                MSI.replace("10.35 dBd", "12.5 ±0.5 dBi"),
                MSI.replace("10.35 dBd", "12.5 dBi (10.35 dBd)"),
                MSI.replace("GAIN 10.35 dBd", "Peak Gain: 12.5 dB i"),
                MSI.replace("GAIN 10.35", "MAX_GAIN 3\nGAIN10.35"),
                MSI.replace("\n", " # as measured\n"),
                MSI.replace(" 4\n", " 4.\n").replace(".0\n", ".\n"),
                MSI.replace(" 4\n", "\n"),
                MSI.replace("270 ", "-90 "),
                MSI.replace("HORIZONTAL 4", "HORIZONTAL 5").replace("18.0\n", "18.0\n360 0.0\n"),
                MSI.replace("VERTICAL 4", "VERTICAL 3").replace("180 20.0\n", ""));
    }

    @ParameterizedTest
    @MethodSource("twoCuts")
    void readsTwoCutsHoweverSaved(String text) throws IOException {
        TwoCuts cuts = (TwoCuts) read(text);
        assertGain(cuts.gain(true, AHEAD), 0, 0, 12.5 - 1.5);
        assertGain(cuts.gain(true, AHEAD), -30, -30, 12.5 - 3 - 2.5);
        assertGain(cuts.gain(true, AHEAD), 30, 45, 12.5 - 6 - 7.5);
        assertGain(cuts.gain(false, AHEAD), 30, 45, 12.5 - 3 - 7.5);
        assertGain(cuts.gain(true, AHEAD), 170, 45, 12.5 - 25.5);
        assertThat(cuts.frequency().orElseThrow().isNear(3.7e9)).isTrue();
        assertThat(cuts.frequency().orElseThrow().isNear(28e9)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"GAIN 20 dBi", "GAIN 20. dBi", "GAIN_dBi=20", "GAIN,20,dBi", "GAIN 17.85"})
    void readsAWholeGain(String line) throws IOException {
        assertGain(((TwoCuts) read(line + "\n" + HORIZONTAL + VERTICAL)).gain(true, AHEAD), 0, 0, 20 - 1.5);
    }

    @Test
    void readsTheEncodingsOfWindows() throws IOException {
        for (var charset :
                Stream.of(StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1).toList()) {
            Path file = Files.writeString(folder.resolve("p.msi"), "COMMENT 65° wide\n" + MSI, charset);
            assertGain(((TwoCuts) PatternFile.read(file, 3.5e9)).gain(true, AHEAD), 0, 0, 11);
        }
    }

    static Stream<String> grids() {
        return Stream.of(
                PLAIN,
                PLAIN.replace("\n", ",\n").replace("gain,", "gain,note"),
                "Gain over theta and phi\n\n" + PLAIN.replace("\n", "\r\n,,\r\n"),
                PLAIN.replace(',', ';').replace('.', ','),
                PLAIN.replace(',', '\t').replace("gain", "Realized Gain (dBi)"),
                "# " + PLAIN.replace(',', ' ').replace("gain", "GAIN_DB").replace('-', '\u2212'),
                PLAIN.replace("theta,phi", "θ (°),φ (°)") + "# the end\n",
                table("phi_rad,theta_rad,gain_dbi\n", "%5$.6f,%4$.6f,%3$.2f\n", 0, 180, 0, 330),
                table(CST_HEAD, "  %1$d.000  %2$d.000  %3$.3e  -4.0e+001\n", 0, 180, 0, 330),
                table(CST_HEAD, "  %1$d.000  %2$d.000  %3$.3e  -4.0e+001\n", -180, 150, -90, 90),
                table("Abs(Theta)[dBi] Phi [deg.] Abs(Grlz)[dBi] Theta [deg.]\n", "0 %2$d %3$f %1$d\n", 0, 180, 0, 360),
                table(
                        "\"Freq [GHz]\",\"Phi [deg]\",\"Theta [deg]\",\"dB(GainPhi) []\",\"dB(GainTotal) []\"\n",
                        "3.5,%2$d,%1$d,-9,%3$f\n",
                        -180,
                        180,
                        0,
                        180),
                PLAIN.replace("gain", "Gain in dBi").replace("theta", "Theta (degs)"),
                PLAIN.replace("gain", "G [dBic]"),
                PLAIN.replace("gain", "dB(GainTotal) [] - Setup1"),
                PLAIN.replace(',', ' ').replace("gain", "gain dBi"),
                table("theta,phi,gain\n[rad],[rad],[dBi]\n", "%4$.6f,%5$.6f,%3$.2f\n", 0, 180, 0, 330),
                table("theta,phi,gain,gain_dbi\n", "%1$ddeg,%2$d°,1.5,%3$.2f\n", 0, 180, 0, 330),
                table("Phi[deg],Theta[deg],abs(GainTotal)\n", "%2$d,%1$d,%6$f\n", 0, 180, 0, 360),
                table("theta,phi,GainTotal []\n", "%1$d,%2$d,%6$f\n", 0, 180, 0, 360),
                table("Theta [deg.] Phi [deg.] Abs(Dir.)[   ]\n", "%1$d %2$d %6$f\n", 0, 180, 0, 360),
                table("theta,phi,gain\ndeg,deg,linear\n", "%1$d,%2$d,%6$f\n", 0, 180, 0, 360),
                table(
                        "Freq [GHz],theta,phi,gain_dbi\n",
                        "3.3,%1$d,%2$d,-1\n3.55,%1$d,%2$d,%3$f\n4,%1$d,%2$d,-2\n",
                        0,
                        180,
                        0,
                        330),
                feko("3.0E+09", "-1") + feko("3.5E+09", "%3$f") + feko("3.6E+09", "-2"),
                nec("FREQUENCY= 3.0000E+03 MHZ", "-1") + nec("FREQUENCY : 3.5000E+03 MHz", "%3$.2f"),
                "// CST Farfield Source File\n// #Frequencies\n2\n// Position\n0 0 0\n// Radiated/Accepted/Stimulated Power , Frequency\n"
                        + "-1\n-1\n0.5\n1e9\n\n0.8\n0.9\n1\n3.5e9\n" + cstBlock("1") + cstBlock("%7$f"),
                "0 180 7\n0,330,12\nFrequencies 2\nFrequency 1e9\n" + "1 0 0 0\n".repeat(84) + "Frequency 3.5e9\n"
                        + hfssFields(),
                "0 180 7\n0 330 12\n" + hfssFields(),
                hfssWithAColumnForEachPhi());
    }

    private static String feko(String frequency, String gain) {
        return table(
                "** Exported\n#Frequency:   " + frequency
                        + "\n#No. of Theta Samples: 7\n#  \"Theta\"  \"Phi\"  \"Gain(Theta)\"  \"Gain(Total)\"\n",
                " %1$d %2$d -9 " + gain + "\n",
                0,
                180,
                0,
                360);
    }

    private static String nec(String frequency, String gain) {
        return table(
                        frequency
                                + "\n 1 2 3 4 5\n  THETA PHI VERT. HOR. TOTAL AXIAL TILT SENSE\n DEGREES DEGREES DB DB DB\n",
                        " %1$d.00 %2$d.00 -999.99 -3.00 " + gain + " .00000 .00\n",
                        0,
                        180,
                        0,
                        360)
                + " AVERAGE POWER GAIN= 1\n 1 2 3 4 5\n";
    }

    private static String cstBlock(String part) {
        return table(
                "// >> Total #phi samples, total #theta samples\n13 7\n// >> Phi, Theta, Re(E_Theta), Im(E_Theta), Re(E_Phi), Im(E_Phi):\n",
                "%2$d %1$d" + (" " + part).repeat(4) + "\n",
                0,
                180,
                0,
                360);
    }

    private static String hfssFields() {
        return IntStream.rangeClosed(0, 6)
                .mapToObj(i -> table("", "%7$f -%7$f %7$f %7$f\n", 30 * i, 30 * i, 0, 330))
                .collect(Collectors.joining());
    }

    @Test
    void aLossThatBothCutsGiveAheadCountsOnce() throws IOException {
        GainFunction gain = ((TwoCuts) read(MSI.replace("\n0 0.0", "\n0 1.5"))).gain(true, AHEAD);
        assertGain(gain, 0, 0, 12.5 - 1.5);
        assertGain(gain, -90, 0, 12.5 - 9);
        assertGain(gain, 0, -60, 12.5 - 3.5);
    }

    @Test
    void cutsThroughASquintingTiltedPeakKeepTheStatedGain() throws IOException {
        String cuts = "HORIZONTAL 5\n0 7\n45 0\n90 9\n180 25\n270 25\nVERTICAL 4\n0 6\n45 0\n90 25\n270 25\n";
        GainFunction gain = ((TwoCuts) read(HEAD + cuts)).gain(true, AHEAD);
        assertGain(gain, -45, -45, 12.5);
        assertGain(gain, 0, 0, 12.5 - 13);
    }

    @ParameterizedTest
    @CsvSource({
        "Y, 90, 90, 90, 120, 60, 90",
        "MINUS_X, 90, 180, 90, 210, 60, 180",
        "MINUS_Y, 90, 270, 90, 300, 60, 270",
        "MINUS_Z, 180, 0, 150, 90, 150, 0"
    })
    void anyAxisCanBeTheBoresight(
            Grid.Boresight axis, int theta, int phi, int leftTheta, int leftPhi, int upTheta, int upPhi)
            throws IOException {
        GainFunction gain = ((Grid) read(PLAIN)).gain(axis);
        assertGain(gain, 0, 0, truth(theta, phi));
        assertGain(gain, 30, 0, truth(leftTheta, leftPhi));
        assertGain(gain, 0, 30, truth(upTheta, upPhi));
    }

    @Test
    void behindAFrontHalfIsItsLowestGain() throws IOException {
        GainFunction gain =
                ((Grid) read(table("theta,phi,gain\n", "%1$d,%2$d,%3$f\n", -90, 90, 0, 180))).gain(Grid.Boresight.Z);
        assertGain(gain, 90, 0, truth(90, 90));
        assertGain(gain, 91, 0, truth(90, 330));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void readsAGridHoweverSaved(String text) throws IOException {
        Grid grid = (Grid) read(text);
        GainFunction alongX = grid.gain(Grid.Boresight.X);
        assertGain(alongX, 0, 0, truth(90, 0));
        assertGain(alongX, 40, 20, 6 - 7 - 40 / 60.0);
        assertGain(alongX, -15, 0, (truth(90, 330) + truth(90, 0)) / 2);
        assertGain(alongX, 200, -90, truth(180, 0));
        GainFunction alongZ = grid.gain(Grid.Boresight.Z);
        assertGain(alongZ, 0, 0, 6);
        assertGain(alongZ, 0, -30, truth(30, 0));
        assertGain(alongZ, 30, 0, truth(30, 90));
        assertGain(alongZ, 0, 30, truth(30, 180));
    }

    @Test
    void readsAPerfectNullAndAGainInDbd() throws IOException {
        Grid grid = (Grid) read(PLAIN.replace("gain", "gain [dBd]").replace("\n90,90,-4.50", "\n90,90,-inf"));
        assertGain(grid.gain(Grid.Boresight.Z), 0, 0, 8.15);
        assertThat(grid.gain(Grid.Boresight.X).at(Vector3D.PLUS_J)).isBetween(0.0, 1e-29);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Gain - dBd", "gain\n,,dBd"})
    void findsDbdBesideOrUnderTheName(String name) throws IOException {
        assertGain(((Grid) read(PLAIN.replace("gain", name))).gain(Grid.Boresight.Z), 0, 0, 8.15);
    }

    static Stream<Arguments> damaged() {
        String half =
                IntStream.rangeClosed(0, 18).mapToObj(i -> 10 * i + " 1\n").collect(Collectors.joining());
        return Stream.of(
                arguments("\n\n", ": the file holds no pattern"),
                arguments("0,0,1\n30,0,2\n", ": not a pattern that slewsim knows"),
                arguments(HEAD + HORIZONTAL, ": the VERTICAL cut is missing"),
                arguments(NSMA.replace("90,-9.0,\n", ""), ":16: the cut has 3 rows, but this line says 4"),
                arguments(NSMA.replace("-9.0", "9.0"), ":19: expected a gain up to MDGAIN"),
                arguments(
                        NSMA.replace("90,-4.5", "5,-4.5").replace("90,-13.5", "5,-13.5"),
                        ":24: this cut covers only 10 degrees"),
                arguments("0 180 7\n0 330 13\n" + hfssFields(), ":1: this line and the next announce 91 rows"),
                arguments("freq,theta,phi,gain\n,0,0,1\n", ":2: expected a frequency"),
                arguments(MSI + HORIZONTAL, ":15: a second HORIZONTAL cut"),
                arguments(MSI + MSI, ":17: a second GAIN"),
                arguments(MSI.replace("270 13.5\n", ""), ":10: the VERTICAL cut has 3 rows, but this line says 4"),
                arguments(MSI.replace("90 9.0", "90 9.O"), ":7: expected an attenuation in dB, found '9.O'"),
                arguments(MSI.replace("90 9.0", "90 NaN"), ":7: expected an attenuation in dB"),
                arguments(MSI.replace("90 9.0", "90"), ":7: expected an angle and an attenuation"),
                arguments(MSI.replace("90 9.0", "x 9.0"), ":7: expected an angle and an attenuation"),
                arguments(MSI.replace("90 9.0", "90 -9.0"), ":7: expected an attenuation, which counts in positive"),
                arguments(MSI.replace("90 9.0", "0 9.0"), ":7: the angle 0 comes twice"),
                arguments(MSI.replace("10.35 dBd", "high"), ":3: expected a gain"),
                arguments(MSI.replace("dBd", "dBm"), ":3: expected a gain"),
                arguments(
                        HEAD + "HORIZONTAL 19\n" + half + VERTICAL,
                        ":5: the HORIZONTAL cut has no rows between 180 and 360"),
                arguments(MSI.replace("GAIN ", "GAIN dBi "), ":3: expected a gain"),
                arguments(MSI.replace("dBd", "(12.5 dBi)"), ":3: expected a gain"),
                arguments(PLAIN.replace("-", ""), ":1: no value of 'gain' is negative"),
                arguments("theta,phi,gain\n", ": no rows follow"),
                arguments(PLAIN.replace("gain", "phase"), ":1: no column holds the gain"),
                arguments(PLAIN.replace("phi", "x"), ":1: no column holds phi"),
                arguments(
                        PLAIN.replace("gain", "GainTotal []"),
                        ":5: expected a ratio, since the name 'GainTotal []' has no dB"),
                arguments(PLAIN.replace("gain", "dB(rETotal) []"), ":1: the column 'dB(rETotal) []' is not"),
                arguments(PLAIN.replace("gain", "Abs(E   )[dB(V/m)]"), ":1: the column 'Abs(E   )[dB(V/m)]' is not"),
                arguments(
                        PLAIN.replace("\n30,0,3.00", "\n30,0,3,00"),
                        ":3: this row has 4 cells, but the header in line 1 has 3"),
                arguments(PLAIN.replace("\n30,0,3.00", "\n30,0,3f"), ":3: expected a gain in dB, found '3f'"),
                arguments(PLAIN.replace("\n30,0,3.00", "\n30,0,"), ":3: expected a gain in dB, found nothing"),
                arguments(PLAIN + "30,0,1\n", ":86: a second gain for theta 30 and phi 0, after the one in line 3"),
                arguments(
                        PLAIN.replace("\n30,0,3.00", ""),
                        ": the grid does not cover the sphere: no row has theta 30 and phi 0"),
                arguments(
                        PLAIN.replaceAll("\n\\d+,330,.*", ""),
                        ": the grid does not cover the sphere: phi is missing between 300 and 360"),
                arguments(
                        PLAIN.replaceAll("\n90,.*", ""),
                        ": the grid does not cover the sphere: theta is missing between 60 and 120"),
                arguments(
                        PLAIN.replaceAll("\n1[58]0,.*", ""),
                        ": the grid does not cover the sphere: theta runs from 0 to 120"));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void refusesADamagedFileAtItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining("p.txt" + message);
    }
}
