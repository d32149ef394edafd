// Charts on the time axis that give each thing a row: the modes, and users or stations that are too many for lines.
import { AXIS } from "../common/chart.js";
import { isInUse } from "../common/chart-input.js";
import { html, reading } from "../common/dom.js";
import { clamp, extent, percent, quantity, rounded, unitFor } from "../common/numbers.js";
import { swatch } from "../common/swatch.js";
import { binReading, valueIn } from "../run/series.js";

/** @import { TimeAxis } from "../run/time-axis.js" */

/** One hue from light to dark, so that it reads in greyscale too. @type {(share: number) => string} */
const heat = (share) => `hsl(${195 + 30 * share} 65% ${90 - 72 * share}%)`;

/**
 * A row for each lane, filled to the share of each bin's frames for which it holds.
 * @type {(axis: TimeAxis, step: number, lanes: Lane[]) => void}
 */
export function addLanes(axis, step, lanes) {
  /** @type {(lane: Lane, share: number | null) => Child} */
  const line = (lane, share) => [swatch(lane), lane.label, step > 1 && reading(lane.label, share, percent(share))];
  addRows(axis, step, {
    title: "Mode",
    rowHeight: 15,
    rows: lanes.map((lane) => ({ ...lane, series: lane })),
    cell: (lane, share) => share != null && share > 0 && { colour: lane.colour, filled: 0.75 * Math.max(share, 0.15) },
    describe: (_plot, bin) =>
      lanes.filter((lane) => (valueIn(lane, bin) ?? 0) > 0).map((lane) => line(lane, valueIn(lane, bin))),
  });
}

/**
 * A row for each user or station, the darker the higher its value. The scale starts at 0; one in dB starts at
 * the least value, if that is higher.
 * @type {(axis: TimeAxis, step: number, chart: HeatMap) => void}
 */
export function addHeatMap(axis, step, { name, unit: baseUnit, rows, height, picker }) {
  const [least, greatest] = extent(rows.flatMap((row) => extent(row.series.mean)).filter(Number.isFinite));
  const most = Math.max(0, greatest);
  const start = baseUnit === "dB" ? clamp(Math.floor(least), 0, most) : 0;
  const ramp = html("span", { class: "ramp" });
  ramp.style.background = `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map(heat)})`;
  const unit = unitFor(most, baseUnit);
  const pickedRow = () => rows.findIndex((row) => row.label === picker.picked());
  /** @type {(plot: uPlot, top: number) => number} */
  const rowAt = (plot, top) => clamp(Math.floor((rows.length * top) / plot.over.clientHeight), 0, rows.length - 1);
  const rowHeight = clamp(height / rows.length, 1.5, 15);
  addRows(axis, step, {
    title: name,
    legend: [html("span", {}, least < 0 ? "≤ 0" : rounded(start), ramp, quantity(most, baseUnit))],
    rowHeight,
    rows,
    cell: (_row, value) =>
      value != null && {
        colour: heat(Math.max(0, value - start) / (most - start || 1)),
        filled: rowHeight < 6.6 ? 1 : 0.9,
      },
    describe: (plot, bin) => {
      const row = rows[isInUse(plot) ? rowAt(plot, plot.cursor.top) : pickedRow()];
      return row ? [[row.label, binReading(row.label, row.series, bin, unit)]] : [];
    },
    input: {
      step: (plot, by) => {
        const from = plot.cursor.top >= 0 ? rowAt(plot, plot.cursor.top) : Math.max(0, pickedRow());
        return ((clamp(from + by, 0, rows.length - 1) + 0.5) * plot.over.clientHeight) / rows.length;
      },
      pick: (plot, top) => picker.pick(rows[rowAt(plot, top)].label),
    },
    onDrawn: (plot) => {
      const outline = html("div", { class: "marked-row" });
      plot.over.prepend(outline);
      picker.watch(() => {
        const row = pickedRow();
        outline.hidden = row < 0;
        outline.replaceChildren(html("span", {}, picker.picked()));
        Object.assign(outline.style, { top: `${(100 * row) / rows.length}%`, height: `${100 / rows.length}%` });
      });
    },
  });
}

/**
 * `cell(row, value)` gives a bin's colour and the share of the row's height that it fills, or false for none.
 * @type {<R extends Row>(axis: TimeAxis, step: number, chart: RowChart<R>) => void}
 */
function addRows(axis, step, { rows, rowHeight, cell, input, ...chart }) {
  const edges = axis.edges(step);
  const stride = Math.ceil(13 / rowHeight);
  /** @type {(label: string) => string} */
  const short = (label) => {
    const half = Math.floor((axis.nameLength - 1) / 2);
    return label.length > axis.nameLength ? `${label.slice(0, half)}…${label.slice(-half)}` : label;
  };
  /** @type {uPlot.Hook} */
  const paint = (plot) => {
    const { ctx, bbox } = plot;
    const xs = edges.map((edge) => Math.round(plot.valToPos(edge, "x", true)));
    const height = bbox.height / rows.length;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    rows.forEach((row, r) => {
      row.series.mean.forEach((value, i) => {
        const bin = row.series.first + i;
        const look = cell(row, value);
        if (look) {
          const floor = Math.round(bbox.top + (r + 1) * height);
          ctx.fillStyle = look.colour;
          ctx.fillRect(xs[bin], floor, Math.max(1, xs[bin + 1] - xs[bin]), -Math.ceil(look.filled * height));
        }
      });
    });
    ctx.restore();
  };
  axis.add({
    ...chart,
    step,
    rows: input,
    names: rows.map(({ label }) => label),
    paint,
    height: Math.ceil(rows.length * rowHeight) + 6,
    series: [{}, { paths: () => null, points: { show: false } }],
    columns: [edges.map(() => 0)],
    yScale: { dir: -1, range: () => [0, rows.length] },
    yAxis: {
      ...AXIS,
      space: 1,
      gap: 2,
      grid: { show: false },
      ticks: { show: false },
      splits: () => rows.map((_, r) => r + 0.65).filter((_, r) => r % stride === 0),
      values: (_plot, ticks) => ticks.map((tick) => short(rows[Math.floor(tick)].label)),
    },
  });
}
