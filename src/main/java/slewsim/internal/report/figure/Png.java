package slewsim.internal.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.hipparchus.util.FastMath;

/** Turns a drawing into a PNG file that knows its printed size. */
final class Png {
    private static final int DOTS_PER_INCH = 400;
    private static final double DOTS_PER_POINT = DOTS_PER_INCH / 72.0;
    private static final String METADATA = "javax_imageio_png_1.0";

    private Png() {}

    static byte[] of(Drawing drawing, double height) throws IOException {
        BufferedImage image = new BufferedImage(dots(Drawing.WIDTH), dots(height), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.scale(DOTS_PER_POINT, DOTS_PER_POINT);
        for (Drawing.Element element : drawing.elements) {
            if (element instanceof Drawing.Text text) {
                pen.setColor(Color.BLACK);
                pen.fill(drawing.outline(text));
            } else if (element instanceof Drawing.Ink ink) {
                pen.setColor(ink.colour());
                if (ink.pen() == null) {
                    pen.fill(ink.shape());
                } else {
                    pen.setStroke(ink.pen());
                    pen.draw(ink.shape());
                }
            }
        }
        pen.dispose();
        return encoded(image);
    }

    private static byte[] encoded(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(METADATA, resolution());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }

    private static IIOMetadataNode resolution() {
        String dotsPerMetre = Long.toString(FastMath.round(DOTS_PER_INCH / 0.0254));
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        size.setAttribute("pixelsPerUnitXAxis", dotsPerMetre);
        size.setAttribute("pixelsPerUnitYAxis", dotsPerMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(METADATA);
        root.appendChild(size);
        return root;
    }

    private static int dots(double points) {
        return (int) FastMath.round(points * DOTS_PER_POINT);
    }
}
