package slewsim.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import slewsim.internal.report.figure.Style.Dash;

/**
 * A figure as a list of shapes and words, ready for any file format. It is in points, with y downwards. The words are
 * in Liberation Sans, from PDFBox's jar.
 */
public final class Drawing implements Closeable {
    /** A column of a two-column paper: 3.5 inches. */
    static final double WIDTH = 252;

    /** The size of all text, and the distance between two lines. */
    static final float TEXT_SIZE = 8;

    static final double LINE = 10;

    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final int MOST_LINES = 4;
    private static final Pattern WORD_END = Pattern.compile("(?<=[ _,=]|\\D\\.)");
    private static final double MARKER_RADIUS = 2.2;
    private static final double MIDDLE_TO_BASELINE = 2.8;

    /** One thing that is drawn. */
    sealed interface Element {}

    /** A shape's outline or, without a pen, its inside. */
    record Ink(Shape shape, Color colour, @Nullable BasicStroke pen) implements Element {}

    /** Black text, which starts at the origin of {@code place} and runs along its x. */
    record Text(String text, AffineTransform place) implements Element {}

    /** Which part of a text stands at the point given. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    final List<Element> elements = new ArrayList<>();
    final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable advances;
    private final double scale;

    Drawing() throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT), FONT)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        font.setEnableGsub(false);
        glyphs = font.getUnicodeCmapLookup();
        advances = font.getHorizontalMetrics();
        scale = (double) TEXT_SIZE / font.getUnitsPerEm();
    }

    /** A colour that lets some of what is behind it through. */
    static Color translucent(int rgb, double opacity) {
        return new Color((int) (opacity * 255) << 24 | rgb, true);
    }

    /** The open path through points given as {x, y}. */
    static Path2D path(List<double[]> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0)[0], points.get(0)[1]);
        points.stream().skip(1).forEach(point -> path.lineTo(point[0], point[1]));
        return path;
    }

    void fill(Shape shape, Color colour) {
        elements.add(new Ink(shape, colour, null));
    }

    void stroke(Shape shape, Color colour, double width, Dash dash) {
        int[] pattern = dash.pattern();
        float[] lengths = new float[pattern.length];
        IntStream.range(0, lengths.length).forEach(i -> lengths[i] = pattern[i] * (float) width);
        float[] dashes = dash == Dash.SOLID ? null : lengths;
        elements.add(new Ink(
                shape,
                colour,
                new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0)));
    }

    /** A thin solid line, as for axes and grids. */
    void rule(double x1, double y1, double x2, double y2, Color colour) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, 0.5, Dash.SOLID);
    }

    void marker(Style style, double x, double y) {
        Path2D path = path(style.marker().outline());
        path.closePath();
        path.transform(new AffineTransform(MARKER_RADIUS, 0, 0, MARKER_RADIUS, x, y));
        if (style.filled()) {
            fill(path, new Color(style.rgb()));
        } else {
            stroke(path, new Color(style.rgb()), 0.75, Dash.SOLID);
        }
    }

    /** Writes text whose middle is at the height {@code y}. */
    void text(String text, double x, double y, Anchor anchor) {
        write(text, AffineTransform.getTranslateInstance(x, y), anchor);
    }

    /** Writes lines downwards, the first with its middle at the height {@code y}. */
    void text(List<String> lines, double x, double y, Anchor anchor) {
        IntStream.range(0, lines.size()).forEach(i -> text(lines.get(i), x, y + i * LINE, anchor));
    }

    /** Writes text that reads upwards, centred on a point. */
    void upwards(String text, double x, double y) {
        write(text, new AffineTransform(0, -1, 1, 0, x, y), Anchor.MIDDLE);
    }

    double width(String text) {
        return scale * glyphsOf(text).map(advances::getAdvanceWidth).sum();
    }

    double widest(Stream<String> texts) {
        return texts.mapToDouble(this::width).max().orElse(0);
    }

    /** The text, with an ellipsis for as much of its middle as does not fit. */
    String shortened(String text, double room) {
        String fitted = text;
        for (int kept = text.length() / 2; kept > 0 && width(fitted) > room; kept--) {
            fitted = text.substring(0, kept) + "…" + text.substring(text.length() - kept + 1);
        }
        return fitted;
    }

    /** The text on up to {@value #MOST_LINES} lines. It breaks after spaces and punctuation. */
    List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : WORD_END.split(text, -1)) {
            if (!line.isEmpty() && lines.size() + 1 < MOST_LINES && width((line + word).strip()) > room) {
                lines.add(line);
                line = "";
            }
            line += word;
        }
        lines.add(line);
        return lines.stream().map(full -> shortened(full.strip(), room)).toList();
    }

    /** The shape of a text's letters. */
    Shape outline(Text text) throws IOException {
        Path2D outline = new Path2D.Double();
        AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
        for (int glyph : glyphsOf(text.text).toArray()) {
            GlyphData data = font.getGlyph().getGlyph(glyph);
            if (data != null) {
                outline.append(data.getPath().getPathIterator(pen), false);
            }
            pen.translate(advances.getAdvanceWidth(glyph), 0);
        }
        return text.place.createTransformedShape(outline);
    }

    @Override
    public void close() throws IOException {
        font.close();
    }

    private void write(String text, AffineTransform place, Anchor anchor) {
        place.translate(
                anchor == Anchor.START ? 0 : anchor == Anchor.END ? -width(text) : -width(text) / 2,
                MIDDLE_TO_BASELINE);
        int[] printable = printable(text).toArray();
        elements.add(new Text(new String(printable, 0, printable.length), place));
    }

    /** The text's code points, with a question mark for each that the font lacks. */
    private IntStream printable(String text) {
        return text.codePoints().map(point -> glyphs.getGlyphId(point) == 0 ? '?' : point);
    }

    private IntStream glyphsOf(String text) {
        return printable(text).map(glyphs::getGlyphId);
    }
}
