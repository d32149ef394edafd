import { byId, html, onWidth } from "../common/dom.js";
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
    axes: [across, up],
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
      up && html("th", { scope: "row" }, name),
      across.values.map((value) => cell([[across, value], ...changes])),
    );
  const names = across.values.map((value) => html("th", { scope: "col" }, value.name));
  const head = html("thead", {}, html("tr", {}, up && html("th", { class: "corner" }), names));
  const rows = up ? up.values.map((value) => row(value.name, [[up, value]])).reverse() : [row("", [])];
  byId("winners-title").textContent = `Winners: ${metric.name}, ${metric.better} is better`;
  byId("winners-keys").replaceChildren(
    "Columns: ",
    html("b", {}, across.title),
    ...(up ? [". Rows: ", html("b", {}, up.title)] : []),
    ".",
  );
  byId("winners").replaceChildren(html("table", {}, head, html("tbody", {}, rows)));
  tellOverflow();
}

/** Says, from now on, whenever a part of the map is out of sight. */
export const watchOverflow = () => onWidth(byId("winners"), tellOverflow);

function tellOverflow() {
  const map = byId("winners");
  byId("winners-more").hidden = map.scrollWidth <= map.clientWidth && map.scrollHeight <= map.clientHeight;
}
