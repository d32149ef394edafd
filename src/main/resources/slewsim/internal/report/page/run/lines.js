import { address } from "../common/address.js";
import { html, onWidth } from "../common/dom.js";
import { counted, sharedUnit } from "../common/numbers.js";
import { LINE_WIDTH, plotted, seriesOf } from "../common/plotted.js";
import { swatch } from "../common/swatch.js";
import { legibleSize, pooledColumns } from "../run/pooling.js";
import { binReading, valueIn } from "../run/series.js";

/** @import { TimeAxis } from "../run/time-axis.js" */

/**
 * Adds a chart of series to the time axis. They are drawn as steps, since a value holds for its whole frame.
 * With a `picker`, the curves are users' or stations', and the picked one's is marked.
 * @type {(axis: TimeAxis, step: number, chart: LineChart, picker?: Picker) => void}
 */
export function addLines(axis, step, { key, name, unit, caveat, curves }, picker) {
  const edges = axis.edges(step);
  /** @type {(curve: Series, part: SeriesPart) => Values} */
  const column = (curve, part) => edges.map((_, i) => valueIn(curve, Math.min(i, edges.length - 2), part));
  const full = curves.map((curve) => ({
    ...curve,
    mean: column(curve, "mean"),
    low: column(curve, curve.low ? "low" : "mean"),
    high: column(curve, curve.high ? "high" : "mean"),
  }));
  const hiddenAs = `hide-${key}`;
  const lines = plotted({
    curves: full,
    name,
    unit,
    bounds: [unit === "dB" ? null : 0, null],
    hiddenAs,
    paths: uPlot.paths.stepped({ align: 1, alignGaps: 1 }),
    inView: () => axis.binsInView(step),
  });
  const pooling = html("span", { class: "note" });
  /** @type {(plot: uPlot) => void} */
  const drawLegibly = (plot) => {
    const size = legibleSize(full.filter(lines.isShown), axis.binsInView(step), plot.over.clientWidth, unit);
    pooling.textContent = size > 1 ? `Mean and range of every ${counted(size * step, "frame")}; zoom in for more.` : "";
    plot.setData([edges, ...full.flatMap((curve) => pooledColumns(curve, size, unit))], false);
    plot.redraw(true);
  };
  axis.add({
    ...lines,
    legend: [...lines.legend, pooling],
    step,
    caveat,
    height: 190,
    describe: (_plot, bin) => {
      const shown = curves.filter(lines.isShown);
      const shared = sharedUnit(
        shown.map((curve) => valueIn(curve, bin)),
        unit,
      );
      return shown.map((curve) => [swatch(curve.style), curve.label, binReading(curve.label, curve, bin, shared)]);
    },
    onDrawn: (plot) => {
      address.watch([hiddenAs], () => lines.refresh(plot));
      address.watch([hiddenAs, "from", "to"], () => drawLegibly(plot));
      onWidth(plot.over, () => drawLegibly(plot));
      picker?.watch(() => markLine(plot, curves, lines.legend, picker.picked()));
    },
  });
}

/** Draws one line thicker. @type {(plot: uPlot, curves: Curve[], legend: HTMLElement[], id: string | null) => void} */
function markLine(plot, curves, legend, id) {
  curves.forEach(({ label }, i) => {
    const picked = label === id;
    legend[i].classList.toggle("marked", picked);
    plot.series[seriesOf(i)].width = (picked ? 2.5 : 1) * LINE_WIDTH;
  });
  plot.redraw(false);
}
