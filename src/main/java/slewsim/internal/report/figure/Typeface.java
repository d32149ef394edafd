package slewsim.internal.report.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, from PDFBox's jar: it measures text, and gives its outlines. */
final class Typeface implements Closeable {
    /** The size of all text, in points. */
    static final float SIZE = 8;

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final double scale;

    Typeface() throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        font.setEnableGsub(false);
        glyphs = font.getUnicodeCmapLookup();
        scale = (double) SIZE / font.getUnitsPerEm();
    }

    TrueTypeFont font() {
        return font;
    }

    /** The text with a question mark for each character that the font lacks. */
    String printable(String text) {
        StringBuilder known = new StringBuilder();
        text.codePoints().forEach(point -> known.appendCodePoint(glyphs.getGlyphId(point) == 0 ? '?' : point));
        return known.toString();
    }

    double width(String text) throws IOException {
        double units = 0;
        for (int glyph : glyphsOf(text)) {
            units += font.getAdvanceWidth(glyph);
        }
        return units * scale;
    }

    /** The text's outline from the origin along x, with y downwards. */
    Shape outline(String text) throws IOException {
        Path2D outline = new Path2D.Double();
        AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
        for (int glyph : glyphsOf(text)) {
            GlyphData data = font.getGlyph().getGlyph(glyph);
            if (data != null) {
                outline.append(data.getPath().getPathIterator(pen), false);
            }
            pen.translate(font.getAdvanceWidth(glyph), 0);
        }
        return outline;
    }

    @Override
    public void close() throws IOException {
        font.close();
    }

    private int[] glyphsOf(String text) {
        return printable(text).codePoints().map(glyphs::getGlyphId).toArray();
    }
}
