// uPlot, dressed for these reports: a title, a legend, a tooltip, and a width that follows the page.
import { acceptInput, isInUse } from "../common/chart-input.js";
import { html, onWidth } from "../common/dom.js";
import { rounded } from "../common/numbers.js";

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
 * `describe(plot)` gives the tooltip's lines for the cursor's place; `legend` stands beside the title.
 * @type {(parent: HTMLElement, chart: Chart) => uPlot}
 */
export function addChart(parent, { title, legend = [], caveat, describe, input, options, data }) {
  const heading = html("div", { class: "legend" }, html("h3", {}, title), legend);
  const holder = html(
    "div",
    { class: "chart", role: "group", "aria-label": title },
    heading,
    html("p", { class: "note" }, caveat || null),
  );
  const tooltip = html("div", { class: "tooltip" });
  parent.append(holder);
  /** @type {uPlot.Hook} */
  const showTooltip = (plot) => {
    const { left } = plot.cursor;
    tooltip.ariaLive = isInUse(plot) ? "polite" : "off";
    tooltip.replaceChildren(...(left >= 0 ? describe(plot) : []).map((line) => html("div", {}, line)));
    const fits = left + 12 + tooltip.offsetWidth < plot.over.clientWidth;
    tooltip.style.left = `${fits ? left + 12 : Math.max(-plot.over.offsetLeft, left - 12 - tooltip.offsetWidth)}px`;
  };
  const hooks = { ...options.hooks, setCursor: [showTooltip] };
  const plot = new uPlot({ ...options, hooks, width: holder.clientWidth, legend: { show: false } }, data, holder);
  plot.over.append(tooltip);
  Object.assign(plot.over, { role: "application", ariaLabel: `${title}. The arrow keys read its values.` });
  acceptInput(plot, input);
  onWidth(holder, (width) => plot.setSize({ width, height: options.height }));
  return plot;
}
