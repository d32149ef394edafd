import { byId, html, onWidth, wrapping } from "../common/dom.js";
import { clamp } from "../common/numbers.js";
import { faded } from "../common/swatch.js";
import { policyName } from "../comparison/estimates.js";

/** @import { Choice } from "../comparison/choice.js" */

/**
 * The map of winners over two keys, or a single row of it if only one varies.
 * @type {(study: Study, choice: Choice) => void}
 */
export function showWinners(study, choice) {
  const {
    metric,
    axes: [across, up, ...others],
  } = choice;
  const chosen = choice.point();
  /** @type {(changes: Change[]) => HTMLElement} */
  const cell = (changes) => {
    const number = choice.point(changes);
    const { won, leaders } = metric.points[number];
    const stripes = leaders.map((p) => {
      const policy = study.policies[p];
      return html("span", { style: `background: ${faded(policy.style.colour, won ? 0.3 : 0.1)}` }, policyName(policy));
    });
    const button = html(
      "button",
      {
        id: `point-${number}`,
        class: won ? "won" : null,
        title: leaders.map((p) => study.policies[p].label).join(", "),
        "aria-pressed": number === chosen,
        click: () => choice.pick(changes),
      },
      stripes.length ? stripes : "n/a",
    );
    return html("td", { width: `${Math.floor(90 / across.values.length)}%` }, button);
  };
  /** @type {(name: string, changes: Change[]) => HTMLElement} */
  const row = (name, changes) =>
    html(
      "tr",
      {},
      up && html("th", { scope: "row" }, wrapping(name)),
      across.values.map((value) => cell([[across, value], ...changes])),
    );
  const names = across.values.map((value) => html("th", { scope: "col" }, wrapping(value.name)));
  const head = html("thead", {}, html("tr", {}, up && html("th", { class: "corner" }), names));
  const rows = up ? up.values.map((value) => row(value.name, [[up, value]])).reverse() : [row("", [])];
  byId("winners-title").textContent =
    `Winners: ${metric.name}, ${metric.better} is better${others.length ? `, at ${choice.describe(others)}` : ""}`;
  byId("winners-keys").replaceChildren(
    "Columns: ",
    html("b", {}, across.title),
    ...(up ? [". Rows: ", html("b", {}, up.title)] : []),
    ".",
  );
  byId("winners").replaceChildren(html("table", {}, head, html("tbody", {}, rows)));
  byId("winners-legend").replaceChildren(...study.policies.filter(({ ranked }) => ranked).map(policyName));
  fitMap();
}

/** Fits the map anew whenever its width changes. */
export const watchOverflow = () => onWidth(byId("winners"), fitMap);

/** Where names do not fit, cells have only markers. If those do not either, it says so, and scrolls to the chosen cell. */
function fitMap() {
  const map = byId("winners");
  const { scrollLeft } = map;
  map.classList.remove("terse");
  byId("winners-legend").hidden = !map.classList.toggle("terse", map.scrollWidth > map.clientWidth);
  map.scrollLeft = scrollLeft;
  const [cell, corner, head] = ["[aria-pressed=true]", ".corner", "thead th"].map((part) =>
    map.querySelector(part)?.getBoundingClientRect(),
  );
  if (cell && head) {
    const { left, top } = map.getBoundingClientRect();
    map.scrollBy(
      clamp(0, cell.right - left - map.clientWidth, cell.left - (corner?.right ?? left)),
      clamp(0, cell.bottom - top - map.clientHeight, cell.top - head.bottom),
    );
  }
  byId("winners-more").hidden = map.scrollWidth <= map.clientWidth && map.scrollHeight <= map.clientHeight;
}
