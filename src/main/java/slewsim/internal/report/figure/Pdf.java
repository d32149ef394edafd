package slewsim.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Turns a drawing into a one-page vector PDF, with its font embedded, and without a date or a random id. */
record Pdf(PDPageContentStream page, PDType0Font font, Map<Integer, PDExtendedGraphicsState> opacities) {
    private static final double FLATNESS = 0.01;

    static byte[] of(Drawing drawing, double height) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.setDocumentId(0L);
            PDPage sheet = new PDPage(new PDRectangle((float) Drawing.WIDTH, (float) height));
            document.addPage(sheet);
            try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
                page.transform(new Matrix(1, 0, 0, -1, 0, (float) height));
                page.setLineJoinStyle(BasicStroke.JOIN_ROUND);
                Pdf pdf = new Pdf(page, PDType0Font.load(document, drawing.font, true), new HashMap<>());
                for (Drawing.Element element : drawing.elements) {
                    pdf.draw(element);
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            // Object streams need PDF 1.5 or later, which older TeX installations refuse.
            document.save(bytes, CompressParameters.NO_COMPRESSION);
            return bytes.toByteArray();
        }
    }

    private void draw(Drawing.Element element) throws IOException {
        if (element instanceof Drawing.Ink ink) {
            BasicStroke pen = ink.pen();
            if (pen == null) {
                fillWith(ink.colour());
                trace(ink.shape());
                page.fill();
            } else {
                page.setStrokingColor(ink.colour());
                page.setLineWidth(pen.getLineWidth());
                page.setLineDashPattern(Objects.requireNonNullElse(pen.getDashArray(), new float[0]), 0);
                trace(ink.shape());
                page.stroke();
            }
        } else if (element instanceof Drawing.Text text) {
            Matrix upright = new Matrix(text.place());
            upright.scale(1, -1);
            fillWith(Color.BLACK);
            page.beginText();
            page.setFont(font, Drawing.TEXT_SIZE);
            page.setTextMatrix(upright);
            page.showText(text.text());
            page.endText();
        }
    }

    private void fillWith(Color colour) throws IOException {
        page.setGraphicsStateParameters(opacities.computeIfAbsent(colour.getAlpha(), alpha -> {
            PDExtendedGraphicsState state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant(alpha / 255f);
            return state;
        }));
        page.setNonStrokingColor(colour);
    }

    private void trace(Shape shape) throws IOException {
        float[] at = new float[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            switch (path.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_CLOSE -> page.closePath();
                default -> page.lineTo(at[0], at[1]);
            }
        }
    }
}
