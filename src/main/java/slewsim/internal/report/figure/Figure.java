package slewsim.internal.report.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import slewsim.internal.results.store.Disk;

/** A figure for one column of a paper. Building one needs no graphics library; saving it does. */
public sealed interface Figure permits CoverageFigure, CurveFigure, MapFigure, RowFigure {
    /** Writes {@code name.png} and {@code name.pdf}. The same figure gives the same bytes. */
    default void save(Path folder, String name) {
        Disk.replace(folder.resolve(name + ".png"), png -> {
            try (Drawing drawing = new Drawing()) {
                double height = Math.ceil(draw(drawing));
                Files.write(png, Png.of(drawing, height));
                Disk.replace(folder.resolve(name + ".pdf"), pdf -> Files.write(pdf, Pdf.of(drawing, height)));
            }
        });
    }

    /** Draws the figure from the top down, and returns its height. */
    double draw(Drawing drawing);
}
