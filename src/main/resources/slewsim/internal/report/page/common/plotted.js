// What every chart of curves shares: uPlot's series and bands, a y axis that fits them, and a legend that hides them.
import { address } from "../common/address.js";
import { AXIS } from "../common/chart.js";
import { html } from "../common/dom.js";
import { extent, rounded, sharedUnit } from "../common/numbers.js";
import { faded, swatch } from "../common/swatch.js";

/** Values that differ by less than this share of their size agree in the four digits that are shown. */
export const LEVEL = 1e-4;

export const LINE_WIDTH = 1.5;

const AXIS_MARGIN = 0.08;

/** A curve is three of uPlot's series: its mean, and its band's edges. @type {(curve: number) => number} */
export const seriesOf = (curve) => 3 * curve + 1;

/** @type {(chart: Curves) => Plotted} */
export function plotted({ curves, name, unit: baseUnit, bounds, resolution = 0, hiddenAs, paths, inView }) {
  /** @type {(curve: Curve) => Values[]} */
  const columnsOf = (curve) => [curve.mean, curve.low ?? [], curve.high ?? []];
  const columns = curves.flatMap(columnsOf);
  const sizes = [resolution, ...columns.flatMap(extent).filter(Number.isFinite)];
  const { unit, divisor } = sharedUnit(
    sizes.map((size) => size / 2),
    baseUnit,
  );
  /** @type {(curve: { label: string }) => boolean} */
  const isShown = ({ label }) => !address.getAll(hiddenAs).includes(label);
  const blank = html("div", { class: "blank" });

  const common = { points: { show: false }, ...(paths && { paths }) };
  /** @type {(curve: Curve) => uPlot.Series[]} */
  const series = ({ style, low }) => {
    const dash = style.dash.map((length) => length * LINE_WIDTH * devicePixelRatio);
    const edge = { ...common, show: Boolean(low), stroke: "transparent" };
    return [{ ...common, stroke: style.colour, width: LINE_WIDTH, dash }, edge, { ...edge }];
  };
  /** @type {(curve: Curve, i: number) => uPlot.Band} */
  const band = ({ style }, i) => ({
    series: [seriesOf(i) + 2, seriesOf(i) + 1],
    fill: faded(style.colour, Math.min(0.16, 0.6 / curves.length)),
  });
  const range = () => {
    const shown = curves.filter(isShown);
    const ends = shown.flatMap(columnsOf).flatMap((column) => extent(column.slice(...(inView?.() ?? []))));
    const values = ends.filter(Number.isFinite);
    blank.textContent = values.length > 0 ? "" : shown.length > 0 ? "No values" : "Every curve is hidden";
    return values.length > 0 ? fitted(extent(values), bounds, resolution) : [0, 1];
  };
  /** @type {(curve: Curve) => void} */
  const toggle = (curve) => {
    const hidden = address.getAll(hiddenAs).filter((label) => label !== curve.label);
    address.set({ [hiddenAs]: isShown(curve) ? [...hidden, curve.label] : hidden });
  };
  const legend = curves.map((curve) =>
    html("button", { click: () => toggle(curve) }, swatch(curve.style), curve.label),
  );

  return {
    title: unit ? `${name} (${unit})` : name,
    series: [{}, ...curves.flatMap(series)],
    bands: curves.map(band),
    columns,
    yScale: { range },
    yAxis: {
      ...AXIS,
      space: 34,
      size: labelRoom,
      values: (_plot, ticks) => ticks.map((tick) => (blank.textContent ? "" : rounded(tick / divisor, 8))),
    },
    legend,
    isShown,
    refresh: (plot) => {
      plot.over.prepend(blank);
      curves.forEach((curve, i) => {
        const show = isShown(curve);
        legend[i].ariaPressed = String(show);
        if (plot.series[seriesOf(i)].show !== show) {
          (curve.low ? [0, 1, 2] : [0]).forEach((part) => plot.setSeries(seriesOf(i) + part, { show }));
        }
      });
    },
  };
}

/**
 * An axis's range, with a margin. Level values lie in a wide one, and no tick lies outside the bounds.
 * @type {(values: Pair, bounds: Bounds, resolution: number) => Pair}
 */
function fitted([least, most], [floor, ceiling], resolution) {
  const size = Math.max(-least, most);
  const level = most - least <= Math.max(LEVEL * size, resolution);
  const spare = level ? Math.max(size / 20, resolution) || 1 : AXIS_MARGIN * (most - least);
  const beyond = level ? AXIS_MARGIN * spare : spare;
  return [
    Math.max(least - spare, Math.min(least, floor ?? -Infinity) - beyond),
    Math.min(most + spare, Math.max(most, ceiling ?? Infinity) + beyond),
  ];
}

/** The width of a y axis that cuts no label. @type {(plot: uPlot, labels: string[] | null) => number} */
export function labelRoom({ ctx }, labels) {
  ctx.save();
  ctx.font = AXIS.font;
  const widest = Math.max(...(labels ?? []).map((label) => ctx.measureText(label).width));
  ctx.restore();
  return Math.max(64, widest + 12);
}
