package slewsim.internal.report.figure;

import java.io.IOException;
import java.nio.file.Path;
import slewsim.internal.results.store.ResultFolder;
import slewsim.internal.results.store.WholeFile;

/** A figure for one column of a paper. Building one needs no graphics library; saving it does. */
public abstract sealed class Figure permits BarFigure, CoverageFigure, CurveFigure, IntervalFigure, MapFigure {
    Figure() {}

    /** Writes {@code name.png} and {@code name.pdf}. The same figure gives the same bytes. */
    public final void save(Path folder, String name) {
        Path file = folder.resolve(name + ".png");
        try (Typeface typeface = new Typeface()) {
            Drawing drawing = new Drawing(typeface);
            double height = Math.ceil(draw(drawing));
            WholeFile.write(file, Png.of(drawing, height, typeface));
            file = folder.resolve(name + ".pdf");
            WholeFile.write(file, Pdf.of(drawing, height, typeface));
        } catch (IOException e) {
            throw ResultFolder.unwritable(file, e);
        }
    }

    /** Draws the figure from the top down, and returns its height. */
    abstract double draw(Drawing drawing);
}
