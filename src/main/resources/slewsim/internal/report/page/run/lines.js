import { plotted } from "../common/chart.js";
import { swatch } from "../common/swatch.js";
import { binReading, valueIn } from "../run/series.js";

/** @import { TimeAxis } from "../run/time-axis.js" */

/**
 * Adds a chart of series to the time axis. They are drawn as steps, since a value holds for its whole frame.
 * @type {(axis: TimeAxis, step: number, chart: LineChart) => void}
 */
export function addLines(axis, step, { name, unit, curves }) {
  const edges = axis.edges(step);
  /** @type {(curve: Series, part: SeriesPart) => Values} */
  const column = (curve, part) => edges.map((_, i) => valueIn(curve, Math.min(i, edges.length - 2), part));
  const full = curves.map((curve) => ({
    ...curve,
    mean: column(curve, "mean"),
    low: curve.low && column(curve, "low"),
    high: curve.high && column(curve, "high"),
  }));
  const lines = plotted(full, name, unit, { paths: uPlot.paths.stepped({ align: 1, alignGaps: 1 }) });
  /** @type {(curve: Series & Curve, bin: number) => Child} */
  const line = (curve, bin) => [swatch(curve.style), curve.label, binReading(curve.label, curve, bin, unit)];
  axis.add({
    ...lines,
    step,
    height: 190,
    yAxis: lines.axis,
    yScale: {
      range: (_plot, least, most) =>
        least != null && most != null && most > 0 ? uPlot.rangeNum(least, most, 0.1, true) : [0, 1],
    },
    describe: (plot, bin) => curves.filter((_, i) => lines.isShown(plot, i)).map((curve) => line(curve, bin)),
  });
}
