import { AXIS, addChart } from "../common/chart.js";
import { byId, holdingStill, html, wrapping } from "../common/dom.js";
import { clamp } from "../common/numbers.js";
import { plotted } from "../common/plotted.js";
import { swatch } from "../common/swatch.js";
import { chosenBreakEvens } from "../comparison/break-evens.js";
import { HIDDEN_POLICIES } from "../comparison/choice.js";
import { paintBreakEven, paintChosen, paintMarkers } from "../comparison/curve-marks.js";
import { columnUnit, differenceOf, ends, estimateReading, omissions, resolutionOf } from "../comparison/estimates.js";

/** @import { Choice } from "../comparison/choice.js" */

/** Names that have fewer pixels than this stand upright. */
const LEAST_NAME_ROOM = 48;

/** The charts stay for as long as they show the same curves, and so keep their cursor and the focus. */
let shownCurves = { subject: "", charts: /** @type {ShownChart[]} */ ([]) };

/**
 * The means and the paired differences along the key that runs across.
 * @type {(study: Study, choice: Choice) => void}
 */
export function showCurves(study, choice) {
  const {
    metric,
    axes: [across, ...others],
  } = choice;
  const line = choice.point([[across, { offset: 0 }]]);
  const subject = [metric.key, across.key, line].join();
  if (subject !== shownCurves.subject) {
    const results = across.values.map((value) => metric.points[line + value.offset].policies);
    const common = { study, choice, results };
    // The old charts go last, or the page would shrink for a moment and lose its place.
    const old = { charts: shownCurves.charts, holders: [...byId("curves").children] };
    const charts = [curveChart({ ...common, name: metric.name, measure: metric, part: "mean" })];
    if (study.policies.length > 1) {
      const name = `Paired difference from ${study.policies[study.baseline].label}`;
      charts.push(curveChart({ ...common, name, measure: differenceOf(metric), part: "difference" }));
    }
    old.charts.forEach(({ plot }) => plot.destroy());
    old.holders.forEach((holder) => holder.remove());
    shownCurves = { subject, charts };
  }
  byId("curves-title").textContent = `Along ${across.key}${others.length ? `, at ${choice.describe(others)}` : ""}`;
  shownCurves.charts.forEach(({ refresh }) => refresh());
}

/** @type {(chart: CurveChart & { choice: Choice }) => ShownChart} */
function curveChart({ name, measure, part, results, study, choice }) {
  const [across] = choice.axes;
  const signed = part === "difference";
  const curves = study.policies.map((policy, p) => {
    const [low, mean, high] = [0, 1, 2].map((end) => results.map((atValue) => ends(atValue[p][part], measure)[end]));
    return { ...policy, low, mean, high };
  });
  const resolution = signed ? resolutionOf(results.flat(), measure) : 0;
  const lines = plotted({ ...measure, curves, name, resolution, hiddenAs: HIDDEN_POLICIES });
  const crossings = chosenBreakEvens(choice);
  const xs = across.values.map((value) => value.x);
  const named = across.kind === "named";
  // Words stand below the canvas, where they can wrap.
  const names = html("div", { class: "axis-names" }, named && across.values.map((value) => wrapping(value.name)));
  const below = html("div", { class: "axis-title" }, names, across.title);
  /** @type {uPlot.Hook} */
  const paint = (plot) => {
    const [left, width] = [plot.bbox.left, plot.bbox.width].map((pixels) => pixels / devicePixelRatio);
    Object.assign(below.style, { marginLeft: `${left}px`, width: `${width}px` });
    names.classList.toggle(
      "upright",
      width / xs.length < LEAST_NAME_ROOM &&
        across.values.some((value) => 2 * halfWidthOf(value.name) > width / xs.length),
    );
    curves.filter(lines.isShown).forEach((curve) => paintMarkers(plot, xs, curve));
    crossings
      .filter(({ between }) => between.every((p) => lines.isShown(curves[p])))
      .forEach((crossing, i) => paintBreakEven(plot, crossing, i));
  };
  /** @type {ChartOptions} */
  const options = {
    height: 320,
    padding: [8, named ? 4 : Math.max(16, halfWidthOf(across.values[xs.length - 1].name)), 0, 0],
    series: lines.series,
    bands: lines.bands,
    scales: {
      x: { time: false, distr: across.kind === "log" ? 3 : 1, range: () => withMargin(xs, across) },
      y: lines.yScale,
    },
    axes: [{ ...AXIS, size: named ? 6 : 26, ...valueTicks(across) }, lines.yAxis],
    cursor: { x: false, y: false, points: { show: false }, drag: { x: false } },
    hooks: { drawClear: [(plot) => paintChosen(plot, choice.valueOf(across).x)], draw: [paint] },
  };
  /** @type {(plot: uPlot) => Child[]} */
  const describe = (plot) => {
    const i = plot.posToIdx(plot.cursor.left);
    const unit = columnUnit(
      results[i].map((result) => result[part]),
      measure,
    );
    /** @type {(curve: Curve, result: PolicyResult) => Child[]} */
    const entry = ({ label, style }, result) => [
      [swatch(style), label, estimateReading(label, result[part], unit, signed)],
      ...omissions(result, study).map((text) => html("span", { class: "remark" }, text)),
    ];
    return [
      `${across.key} = ${across.values[i].name}`,
      ...curves.flatMap((curve, p) => (lines.isShown(curve) ? entry(curve, results[i][p]) : [])),
    ];
  };
  const plot = addChart(byId("curves"), {
    title: `${lines.title}, ${choice.metric.better} is better`,
    legend: lines.legend,
    describe,
    input: valueInput(across, choice),
    options,
    data: [xs, ...lines.columns],
  });
  plot.root.after(below);
  const refresh = () => {
    lines.refresh(plot);
    plot.redraw(false);
  };
  return { plot, refresh };
}

/** Steps through a key's values, and picks one. @type {(across: Factor, choice: Choice) => ChartInput} */
const valueInput = (across, choice) => ({
  step: (plot, by) => {
    const { values } = across;
    const from = plot.cursor.left >= 0 ? plot.posToIdx(plot.cursor.left) : values.indexOf(choice.valueOf(across));
    return { left: plot.valToPos(values[clamp(from + by, 0, values.length - 1)].x, "x"), top: 0 };
  },
  pick: (plot, { left }) => holdingStill(plot.over, () => choice.pick([[across, across.values[plot.posToIdx(left)]]])),
});

/** @type {(xs: number[], factor: Factor) => number[]} */
function withMargin(xs, { kind }) {
  const log = kind === "log";
  const [first, last] = [xs[0], xs[xs.length - 1]].map((x) => (log ? Math.log(x) : x));
  const margin = (kind !== "named" && 0.03 * (last - first)) || 0.5;
  return [first - margin, last + margin].map((x) => (log ? Math.exp(x) : x));
}

/** @type {(name: string) => number} */
const halfWidthOf = (name) => 3.5 * name.length + 3;

/** A tick at each of the key's values. Numbers are labelled where there is room. @type {(factor: Factor) => uPlot.Axis} */
function valueTicks({ kind, values }) {
  /** @type {(plot: uPlot) => string[]} */
  const labels = (plot) => {
    let right = -Infinity;
    return values.map(({ x, name }) => {
      const [middle, half] = [plot.valToPos(x, "x"), halfWidthOf(name)];
      const fits = kind !== "named" && middle - half > right;
      right = fits ? middle + half : right;
      return fits ? name : "";
    });
  };
  return { splits: () => values.map((value) => value.x), filter: (_plot, ticks) => ticks, values: labels };
}
