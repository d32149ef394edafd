package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import slewsim.internal.report.figure.Style.Dash;

/** A figure as a list of fills, strokes and words, ready for any file format. It is in points, with y downwards. */
final class Drawing {
    /** A column of a two-column paper: 3.5 inches. */
    static final double WIDTH = 252;

    /** The distance between two lines of text. */
    static final double LINE = 10;

    private static final int MOST_LINES = 4;
    private static final Pattern WORD_END = Pattern.compile("(?<=[ _,=]|\\D\\.)");
    private static final double MARKER_RADIUS = 2.2;
    private static final double MIDDLE_TO_BASELINE = 2.8;

    /** One thing that is drawn. */
    sealed interface Element {}

    record Fill(Shape shape, Color colour) implements Element {}

    record Stroke(Shape shape, Color colour, float width, Dash dash) implements Element {
        float[] dashLengths() {
            int[] pattern = dash.pattern();
            float[] lengths = new float[pattern.length];
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = pattern[i] * width;
            }
            return lengths;
        }
    }

    /** Black text, which starts at the origin of {@code place} and runs along its x. */
    record Text(String text, AffineTransform place) implements Element {}

    /** Which part of a text stands at the point given. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    private final Typeface typeface;
    private final List<Element> elements = new ArrayList<>();

    Drawing(Typeface typeface) {
        this.typeface = typeface;
    }

    List<Element> elements() {
        return elements;
    }

    /** A colour that lets some of what is behind it through. */
    static Color translucent(int rgb, double opacity) {
        return new Color((int) (opacity * 255) << 24 | rgb, true);
    }

    void fill(Shape shape, Color colour) {
        elements.add(new Fill(shape, colour));
    }

    void stroke(Shape shape, Color colour, double width, Dash dash) {
        elements.add(new Stroke(shape, colour, (float) width, dash));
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

    /** Writes text that reads upwards, centred on a point. */
    void upwards(String text, double x, double y) {
        write(text, new AffineTransform(0, -1, 1, 0, x, y), Anchor.MIDDLE);
    }

    double width(String text) {
        try {
            return typeface.width(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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

    /** Writes lines downwards, the first with its middle at the height {@code y}. */
    void text(List<String> lines, double x, double y, Anchor anchor) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x, y + i * LINE, anchor);
        }
    }

    /** The open path through points given as {x, y}. */
    static Path2D path(List<double[]> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0)[0], points.get(0)[1]);
        points.stream().skip(1).forEach(point -> path.lineTo(point[0], point[1]));
        return path;
    }

    private void write(String text, AffineTransform place, Anchor anchor) {
        double before = switch (anchor) {
            case START -> 0;
            case MIDDLE -> width(text) / 2;
            case END -> width(text);
        };
        place.translate(-before, MIDDLE_TO_BASELINE);
        elements.add(new Text(typeface.printable(text), place));
    }
}
