import { AXIS, addChart, plotted } from "../common/chart.js";
import { byId, html, reading } from "../common/dom.js";
import { swatch } from "../common/swatch.js";
import { differenceOf, ends, estimateReading, policyName } from "../comparison/estimates.js";

/** @import { Choice } from "../comparison/choice.js" */

/** @type {uPlot[]} */
let shownPlots = [];

/**
 * The means along the key that runs across and, for the ranking measure, the paired differences and break-evens.
 * @type {(study: Study, choice: Choice) => void}
 */
export function showCurves(study, choice) {
  const [across, ...others] = choice.axes;
  const metric = study.metrics[choice.metric];
  const ranking = choice.metric === 0;
  const line = choice.point([[across, { offset: 0 }]]);
  const crossings = study.breakEvens.filter((crossing) => crossing.key === across.key && crossing.line === line);
  const results = across.values.map((value) => study.points[line + value.offset].policies);
  /** @type {(name: string, measure: Measure, estimateOf: (of: PolicyResult) => Estimate, signed?: boolean) => uPlot} */
  const chart = (name, measure, estimateOf, signed) => {
    const estimates = study.policies.map((_, p) => results.map((atValue) => estimateOf(atValue[p])));
    return curveChart({ name, measure, signed, estimates, across, crossings: ranking ? crossings : [], study, choice });
  };

  byId("curves-title").textContent = `Along ${across.key}${others.length ? `, at ${choice.describe(others)}` : ""}`;
  byId("break-evens").replaceChildren(...crossings.map((crossing) => breakEven(study, crossing)));
  // The old charts go last, or the page would shrink for a moment and lose its place.
  const old = { plots: shownPlots, holders: [...byId("curves").children] };
  shownPlots = [chart(metric.name, metric, (result) => result.means[choice.metric])];
  if (ranking && study.policies.length > 1) {
    const name = `Paired difference from ${study.policies[study.baseline].label}`;
    shownPlots.push(chart(name, differenceOf(metric), (result) => result.difference, true));
  }
  old.plots.forEach((plot) => plot.destroy());
  old.holders.forEach((holder) => holder.remove());
}

/** @type {(study: Study, crossing: BreakEven) => HTMLElement} */
function breakEven({ policies }, { between, text, interval, bracket, value }) {
  const [from, to] = between.map((p) => policyName(policies[p]));
  const where = reading("break-even", value, text);
  return html(
    "p",
    {},
    to,
    " takes the lead from ",
    from,
    " at about ",
    where,
    `, interpolated ${bracket}. On that line, their difference is unclear from ${interval}.`,
  );
}

/** @type {(chart: CurveChart & { choice: Choice }) => uPlot} */
function curveChart({ name, measure, signed, estimates, across, crossings, study, choice }) {
  const curves = study.policies.map((policy, p) => {
    const [low, mean, high] = [0, 1, 2].map((end) => estimates[p].map((estimate) => ends(estimate, measure)[end]));
    return { ...policy, low, mean, high };
  });
  const lines = plotted(curves, name, measure.unit, {});
  const xs = across.values.map((value) => value.x);
  const log = across.kind === "log";
  /** @type {ChartOptions} */
  const options = {
    height: 340,
    padding: [8, 16, 0, 0],
    series: lines.series,
    bands: lines.bands,
    scales: { x: { time: false, distr: log ? 3 : 1, range: () => withMargin(xs, log) } },
    axes: [{ ...AXIS, label: across.title, labelSize: 20, size: 28, ...valueTicks(across) }, lines.axis],
    cursor: { x: false, y: false, points: { show: false }, drag: { x: false } },
    hooks: {
      draw: [
        (plot) => curves.forEach((curve, p) => lines.isShown(plot, p) && paintMarkers(plot, xs, curve)),
        (plot) => crossings.forEach((crossing, i) => paintBreakEven(plot, crossing, i)),
      ],
    },
  };
  /** @type {(idx: number) => Child[]} */
  const describe = (idx) => [
    `${across.key} = ${across.values[idx].name}`,
    ...curves.map((curve, p) => [
      swatch(curve.style),
      curve.label,
      estimateReading(curve.label, estimates[p][idx], measure, signed),
    ]),
  ];
  const plot = addChart(byId("curves"), {
    ...lines,
    describe: ({ cursor }) => describe(cursor.idx ?? 0),
    options,
    data: [xs, ...lines.columns],
  });
  plot.over.addEventListener("click", () => choice.pick([[across, across.values[plot.cursor.idx ?? 0]]]));
  return plot;
}

/** @type {(xs: number[], log: boolean) => number[]} */
function withMargin(xs, log) {
  const [first, last] = [xs[0], xs[xs.length - 1]].map((x) => (log ? Math.log(x) : x));
  const margin = 0.03 * (last - first) || 0.5;
  return [first - margin, last + margin].map((x) => (log ? Math.exp(x) : x));
}

/** A tick at each of the key's values, labelled where there is room. @type {(factor: Factor) => uPlot.Axis} */
function valueTicks({ values }) {
  /** @type {(plot: uPlot) => string[]} */
  const labels = (plot) => {
    let right = -Infinity;
    return values.map(({ x, name }) => {
      const [middle, half] = [plot.valToPos(x, "x"), 3.5 * name.length + 3];
      const fits = middle - half > right;
      right = fits ? middle + half : right;
      return fits ? name : "";
    });
  };
  return { splits: () => values.map((value) => value.x), filter: (_plot, ticks) => ticks, values: labels };
}

/** @type {(plot: uPlot, xs: number[], curve: Policy & Curve) => void} */
function paintMarkers(plot, xs, { style, mean }) {
  const { ctx } = plot;
  const radius = 4.5 * devicePixelRatio;
  ctx.save();
  Object.assign(ctx, {
    strokeStyle: style.colour,
    fillStyle: style.filled ? style.colour : "transparent",
    lineWidth: radius / 3,
  });
  ctx.setLineDash([]);
  xs.forEach((x, i) => {
    if (mean[i] != null) {
      const [left, top] = [plot.valToPos(x, "x", true), plot.valToPos(mean[i], "y", true)];
      ctx.beginPath();
      style.marker.forEach(([dx, dy]) => ctx.lineTo(left + radius * dx, top + radius * dy));
      ctx.closePath();
      ctx.fill();
      ctx.stroke();
    }
  });
  ctx.restore();
}

/** @type {(plot: uPlot, crossing: BreakEven, row: number) => void} */
function paintBreakEven(plot, { x, text }, row) {
  const { ctx, bbox } = plot;
  const pixel = devicePixelRatio;
  const left = plot.valToPos(x, "x", true);
  const side = left > bbox.left + bbox.width / 2 ? -1 : 1;
  ctx.save();
  Object.assign(ctx, { strokeStyle: AXIS.stroke, fillStyle: AXIS.stroke, lineWidth: pixel, textBaseline: "bottom" });
  Object.assign(ctx, { font: `${12 * pixel}px system-ui, sans-serif`, textAlign: side > 0 ? "left" : "right" });
  ctx.setLineDash([4 * pixel, 3 * pixel]);
  ctx.beginPath();
  ctx.moveTo(left, bbox.top);
  ctx.lineTo(left, bbox.top + bbox.height);
  ctx.stroke();
  ctx.fillText(`break-even ${text}`, left + 5 * side * pixel, bbox.top + bbox.height - (4 + 15 * row) * pixel);
  ctx.restore();
}
