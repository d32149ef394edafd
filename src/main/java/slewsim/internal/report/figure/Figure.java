package slewsim.internal.report.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import slewsim.internal.results.store.Disk;

/** A figure for one column of a paper. Building one needs no graphics library; saving it does. */
public abstract sealed class Figure permits CoverageFigure, CurveFigure, MapFigure, RowFigure {
    Figure() {}

    /** Writes {@code name.png} and {@code name.pdf}. The same figure gives the same bytes. */
    public final void save(Path folder, String name) {
        Disk.replace(folder.resolve(name + ".png"), png -> {
            try (Typeface typeface = new Typeface()) {
                Drawing drawing = new Drawing(typeface);
                double height = Math.ceil(draw(drawing));
                Files.write(png, Png.of(drawing, height, typeface));
                Disk.replace(folder.resolve(name + ".pdf"), pdf -> Files.write(pdf, Pdf.of(drawing, height, typeface)));
            }
        });
    }

    /** Draws the figure from the top down, and returns its height. */
    abstract double draw(Drawing drawing);
}
