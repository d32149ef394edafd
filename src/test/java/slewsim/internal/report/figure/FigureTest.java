package slewsim.internal.report.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import slewsim.internal.policies.BuiltIn;
import slewsim.internal.report.figure.Axis.Bounds;
import slewsim.internal.report.figure.CurveFigure.Curve;

class FigureTest {
    @TempDir
    Path folder;

    private static CurveFigure tradeoff(String... policies) {
        CurveFigure figure = new CurveFigure(Axis.log("Motor speed", "°/s"), Axis.linear("Mean rate", "bit/s"));
        for (int p = 0; p < policies.length; p++) {
            double gain = 1e7 * p;
            figure.curve(curve(
                    policies[p],
                    DoubleStream.of(30, 100, 300, 1000, 3000)
                            .mapToObj(x -> {
                                double y = 2e8 + gain * FastMath.log10(x);
                                return new Curve.Point(x, y, y - 4e6, y + 4e6);
                            })
                            .toList()));
        }
        return figure;
    }

    private static Curve curve(String policy, List<Curve.Point> points) {
        return new Curve(policy, Style.of(policy), points);
    }

    @Test
    void thePdfIsOneColumnWideWithRealTextAndNoPicture() throws IOException {
        tradeoff("static", "saho").note(300, 2e8, "break-even").save(folder, "f");

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isEqualTo(3.5f * 72);
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
            assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s", ""))
                    .contains("Motorspeed(°/s)", "Meanrate(Mbit/s)", "5010020050010002000", "saho", "break-even");
        }
    }

    @Test
    void thePngShowsEachPolicyInItsColour() throws IOException {
        tradeoff("static", "dynamic").save(folder, "f");

        BufferedImage image = ImageIO.read(folder.resolve("f.png").toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        Set<Integer> colours = Arrays.stream(pixels)
                .distinct()
                .mapToObj(argb -> argb & 0xFFFFFF)
                .collect(Collectors.toSet());
        assertThat(image.getWidth()).isEqualTo(1400);
        assertThat(colours)
                .contains(0x0072B2, 0xE69F00)
                .doesNotContain(Style.of("adaptive").rgb());
    }

    @Test
    void theSameFigureGivesTheSameBytes() {
        tradeoff("fixed", "mine").save(folder, "a");
        tradeoff("fixed", "mine").save(folder, "b");

        assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
        assertThat(folder.resolve("a.pdf")).hasSameBinaryContentAs(folder.resolve("b.pdf"));
    }

    @Test
    void awkwardCurvesAndLabelsAreStillDrawn() throws IOException {
        new CurveFigure(Axis.linear("x", ""), Axis.linear("y", "s"))
                .curve(curve("天\nline", List.of(new Curve.Point(1, 5))))
                .curve(curve("long".repeat(50), List.of(new Curve.Point(1, Double.NaN))))
                .curve(curve("none", List.of()))
                .save(folder, "f");

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("??line", "…", "none");
        }
    }

    @Test
    void aLogarithmicAxisSpacesEqualRatiosEqually() {
        Scale scale = new Scale(Axis.log("", ""), DoubleStream.of(10, 1e5), 0);

        assertThat(scale.share(1000)).isCloseTo(0.5, within(1e-12));
        assertThat(scale.ticks()).extracting(Scale.Tick::label).containsExactly("10", "100", "1000", "10000", "100000");
    }

    @Test
    void ticksAreRoundNumbersInTheTitlesUnit() {
        Scale scale = new Scale(Axis.linear("Gain", "bit/s"), DoubleStream.of(-2.3e6, 9.1e6), 0);

        assertThat(scale.title()).isEqualTo("Gain (Mbit/s)");
        assertThat(scale.ticks()).extracting(Scale.Tick::label).containsExactly("−2", "0", "2", "4", "6", "8");
    }

    @Test
    void valuesThatAgreeInFourDigitsAreLevel() {
        Scale means = new Scale(Axis.linear("", "J"), DoubleStream.of(0.71999, 0.72), 0.06, Bounds.LEVEL);
        Scale differences = new Scale(
                Axis.linear("", "J").within(Bounds.NOT_NEGATIVE.ofDifferences(0.72)), DoubleStream.of(0, -2e-8), 0.06);

        assertThat(means.share(0.71999)).isCloseTo(means.share(0.72), within(1e-3));
        assertThat(differences.share(-2e-8)).isCloseTo(differences.share(0), within(1e-3));
    }

    @Test
    void aShareHasNoTickBeyondItsBounds() {
        Axis share = Axis.linear("", "%").within(new Bounds(0, 100, 0));

        for (double[] values : new double[][] {{0, 0}, {100, 100}, {0, 100}, {99, 100}}) {
            assertThat(new Scale(share, DoubleStream.of(values), 0.06).ticks())
                    .hasSizeGreaterThan(2)
                    .allSatisfy(
                            tick -> assertThat(Double.parseDouble(tick.label())).isBetween(0.0, 100.0));
        }
    }

    @Test
    void aFigureWithoutValuesSaysSo() throws IOException {
        new CurveFigure(Axis.linear("x", ""), Axis.linear("y", "s"))
                .curve(curve("a", List.of(new Curve.Point(1, Double.NaN))))
                .save(folder, "f");

        try (PDDocument pdf = Loader.loadPDF(folder.resolve("f.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("No values");
        }
    }

    @Test
    void noTwoOfManyVariantsShareBothColourAndMarker() {
        List<String> variants =
                IntStream.range(0, 30).mapToObj(n -> "saho fit=0." + n).toList();

        assertThat(Style.distinct(variants).values())
                .extracting(style -> style.hex() + style.marker())
                .doesNotHaveDuplicates();
    }

    @Test
    void builtInPoliciesDifferInBothColourAndMarker() {
        List<Style> styles =
                BuiltIn.ALL.stream().map(policy -> Style.of(policy.name())).toList();

        assertThat(styles).extracting(Style::rgb).doesNotHaveDuplicates();
        assertThat(styles).extracting(Style::marker).doesNotHaveDuplicates();
    }

    @Test
    void aNameThatComesBeforeABuiltInPolicyLeavesItsColourToIt() {
        assertThat(Style.of("offload all").rgb())
                .isEqualTo(Style.of("best_fixed").rgb());

        assertThat(Style.distinct(List.of("local only", "offload all", "best_fixed", "lookahead"))
                        .values())
                .extracting(Style::rgb)
                .doesNotHaveDuplicates();
    }

    @Test
    void otherNamesKeepTheirStyleUnlessTwoWouldLookAlike() {
        // "Aa" and "BB" have the same hash code.
        Map<String, Style> styles = Style.distinct(List.of("saho", "Aa", "BB"));

        assertThat(styles).containsEntry("saho", Style.of("saho")).containsEntry("Aa", Style.of("Aa"));
        assertThat(styles.get("BB").rgb()).isNotEqualTo(styles.get("Aa").rgb());
        assertThat(styles.get("BB").marker()).isNotEqualTo(styles.get("Aa").marker());
    }
}
