package slewsim.internal.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.knowm.xchart.ChartEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import slewsim.internal.results.FrameTables;
import slewsim.internal.results.ResultFolder;

/** Draws {@value #FILE}: a run's rate over time, with each frame's mode marked. */
public final class RatePlot {
    public static final String FILE = "rate.png";

    private RatePlot() {}

    public static void draw(Path folder) {
        Map<String, List<Double>> times = new TreeMap<>();
        Map<String, List<Double>> rates = new TreeMap<>();
        XYChart chart = new XYChartBuilder()
                .xAxisTitle("Time (s)")
                .yAxisTitle("Rate (Mbit/s)")
                .build();
        chart.getStyler().setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter);
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve(FrameTables.FRAMES))) {
            for (NamedCsvRecord row : csv) {
                String mode = row.getField("mode");
                times.computeIfAbsent(mode, key -> new ArrayList<>()).add(Double.parseDouble(row.getField("time_s")));
                rates.computeIfAbsent(mode, key -> new ArrayList<>())
                        .add(Double.parseDouble(row.getField("rate_bps")) / 1e6);
            }
            times.forEach((mode, series) -> chart.addSeries(mode, series, rates.get(mode)));
            Files.write(folder.resolve(FILE), ChartEncoder.getBytes(chart, "png"));
        } catch (IOException e) {
            throw ResultFolder.unwritable(folder.resolve(FILE), e);
        }
    }
}
