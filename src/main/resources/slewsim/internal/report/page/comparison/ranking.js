import { byId, html, svg } from "../common/dom.js";
import { extent } from "../common/numbers.js";
import { marker } from "../common/swatch.js";
import { differenceOf, ends, estimateReading, policyName } from "../comparison/estimates.js";

/** @import { Choice } from "../comparison/choice.js" */

const PERCENT = { unit: "%", scale: 100 };

/**
 * The policies at the chosen point, best first, each with its paired difference from the baseline.
 * @type {(study: Study, choice: Choice) => void}
 */
export function showRanking(study, choice) {
  const point = study.points[choice.point()];
  const [metric] = study.metrics;
  const baseline = study.policies[study.baseline];
  const [least, most] = extent([0, ...point.policies.flatMap((result) => ends(result.difference, metric))]);
  /** @type {(value: number) => string} */
  const x = (value) => `${4 + (92 * (value - least)) / (most - least || 1)}%`;

  /** @type {(policy: Policy, ends: Values) => SVGElement} */
  const interval = ({ style }, [low, mean, high]) =>
    svg(
      "svg",
      { class: "interval", "aria-hidden": true },
      svg("line", { class: "zero", x1: x(0), x2: x(0), y2: "100%" }),
      low != null &&
        high != null &&
        svg("line", { x1: x(low), x2: x(high), y1: 17, y2: 17, stroke: style.colour, "stroke-width": 2 }),
      mean != null && svg("svg", { x: x(mean), overflow: "visible" }, marker(style, 0, 17)),
    );
  /** @type {(p: number) => HTMLElement} */
  const row = (p) => {
    const policy = study.policies[p];
    const { means, difference, relative } = point.policies[p];
    const gain = [
      estimateReading("difference", difference, differenceOf(metric), true),
      relative[0] != null &&
        html("span", { class: "muted" }, " (", estimateReading("relative", [relative[0], null], PERCENT, true), ")"),
    ];
    return cells({ role: "row", "data-policy": policy.label }, "cell", [
      [policyName(policy), !policy.ranked && html("span", { class: "note" }, " (a bound)")],
      estimateReading("mean", means[0], metric),
      policy === baseline ? html("span", { class: "muted" }, "the baseline") : gain,
      interval(policy, ends(difference, metric)),
    ]);
  };
  const headings = ["Policy", metric.name, `Paired difference from ${baseline.label}`, ""];
  byId("ranking-title").textContent = study.factors.length ? `Ranking at ${choice.describe(study.factors)}` : "Ranking";
  byId("verdict").replaceChildren(...verdict(study, point));
  byId("ranking").replaceChildren(
    cells({ role: "row", class: "heading" }, "columnheader", headings),
    ...point.order.map(row),
  );
}

/** @type {(attributes: Attributes, role: string, contents: Child[]) => HTMLElement} */
const cells = (attributes, role, contents) =>
  html(
    "div",
    attributes,
    contents.map((content) => html("span", { role }, content)),
  );

/** @type {(study: Study, point: Point) => (Node | string)[]} */
function verdict({ policies }, { won, leaders }) {
  const [best, ...others] = leaders.map((p) => policyName(policies[p]));
  if (won) {
    return [best, " wins: it clearly beats every other policy that is ranked."];
  }
  const list = others.flatMap((name, i) => (i === 0 ? [name] : [i === others.length - 1 ? " or " : ", ", name]));
  return others.length
    ? ["No clear winner: ", best, " has the best mean, but does not clearly beat ", ...list, "."]
    : [];
}
