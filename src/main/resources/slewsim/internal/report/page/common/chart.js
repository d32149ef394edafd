// uPlot, dressed for these reports: a title, a legend that hides curves, a tooltip, and a width that follows the page.
import { html, onWidth } from "../common/dom.js";
import { extent, rounded, unitFor } from "../common/numbers.js";
import { faded, swatch } from "../common/swatch.js";

export const AXIS = {
  stroke: "#5b6675",
  font: "12px system-ui, sans-serif",
  labelFont: "12px system-ui, sans-serif",
  grid: { stroke: "#e9edf1", width: 1 },
  ticks: { stroke: "#dde2e8", width: 1, size: 4 },
  /** @type {(plot: uPlot, ticks: Values) => string[]} */
  values: (_plot, ticks) => ticks.map((tick) => (tick == null ? "" : rounded(tick, 10))),
};

/**
 * Adds a chart to `parent`, and returns its uPlot.
 * `describe(plot)` gives the tooltip's lines for the cursor's place; `legend(plot)` gives what stands beside the title.
 * @type {(parent: HTMLElement, chart: Chart) => uPlot}
 */
export function addChart(parent, { title, legend = () => [], describe, options, data }) {
  const heading = html("div", { class: "legend" }, html("h3", {}, title));
  const holder = html("div", { class: "chart", role: "group", "aria-label": title }, heading);
  const tooltip = html("div", { class: "tooltip" });
  parent.append(holder);
  /** @type {uPlot.Hook} */
  const showTooltip = (plot) => {
    const { left } = plot.cursor;
    tooltip.replaceChildren(...(left >= 0 ? describe(plot) : []).map((line) => html("div", {}, line)));
    const fits = left + 12 + tooltip.offsetWidth < plot.over.clientWidth;
    tooltip.style.left = `${fits ? left + 12 : Math.max(-plot.over.offsetLeft, left - 12 - tooltip.offsetWidth)}px`;
  };
  const hooks = { ...options.hooks, setCursor: [showTooltip] };
  const plot = new uPlot({ ...options, hooks, width: holder.clientWidth, legend: { show: false } }, data, holder);
  plot.over.append(tooltip);
  heading.append(...legend(plot));
  onWidth(holder, (width) => plot.setSize({ width, height: options.height }));
  return plot;
}

/**
 * What a chart of curves needs: uPlot's series, bands and columns, a y axis, a title with its unit, and a legend.
 * A curve is {label, style, mean, low, high}; `low` and `high`, the edges of its band, may be missing.
 * @type {(curves: Curve[], name: string, baseUnit: string, seriesOptions: uPlot.Series) => Plotted}
 */
export function plotted(curves, name, baseUnit, seriesOptions) {
  const columns = curves.flatMap((curve) => [curve.mean, curve.low ?? [], curve.high ?? []]);
  const [least, most] = extent(columns.flatMap(extent).filter(Number.isFinite));
  const { unit, divisor } = unitFor(Math.max(-least, most) / 2, baseUnit);
  /** @type {(curve: Curve) => uPlot.Series} */
  const line = ({ style }) => {
    const width = 1.5;
    return { stroke: style.colour, width, dash: style.dash.map((length) => length * width * devicePixelRatio) };
  };
  const bandOpacity = Math.min(0.16, 0.6 / curves.length);
  const common = { points: { show: false }, ...seriesOptions };
  /** @type {(curve: Curve) => uPlot.Series} */
  const edge = (curve) => ({ ...common, show: Boolean(curve.low), stroke: "transparent" });
  /** @type {(plot: uPlot, curve: Curve, i: number) => (event: Event) => void} */
  const toggle = (plot, curve, i) => (event) => {
    const show = !plot.series[3 * i + 1].show;
    const button = /** @type {Element} */ (event.currentTarget);
    button.setAttribute("aria-pressed", String(show));
    (curve.low ? [1, 2, 3] : [1]).forEach((offset) => plot.setSeries(3 * i + offset, { show }));
  };
  return {
    title: unit ? `${name} (${unit})` : name,
    series: [{}, ...curves.flatMap((curve) => [{ ...common, ...line(curve) }, edge(curve), edge(curve)])],
    bands: curves.map((curve, i) => ({ series: [3 * i + 3, 3 * i + 2], fill: faded(curve.style.colour, bandOpacity) })),
    columns,
    axis: { ...AXIS, size: 64, space: 34, values: (_plot, ticks) => ticks.map((tick) => rounded(tick / divisor, 8)) },
    isShown: (plot, i) => plot.series[3 * i + 1].show,
    legend: (plot) =>
      curves.map((curve, i) =>
        html("button", { "aria-pressed": true, click: toggle(plot, curve, i) }, swatch(curve.style), curve.label),
      ),
  };
}
