import { byId, html, svg } from "../common/dom.js";
import { extent } from "../common/numbers.js";
import { marker } from "../common/swatch.js";
import {
  columnUnit,
  differenceOf,
  ends,
  estimateReading,
  omissions,
  policyName,
  relativeReading,
  resolutionOf,
} from "../comparison/estimates.js";
import { verdict } from "../comparison/verdict.js";

/** @import { Choice } from "../comparison/choice.js" */

/**
 * The policies at the chosen point, best first, each with its paired difference from the baseline.
 * @type {(study: Study, choice: Choice) => void}
 */
export function showRanking(study, choice) {
  const { metric } = choice;
  const point = metric.points[choice.point()];
  const paired = differenceOf(metric);
  const baseline = study.policies[study.baseline];
  const meanUnit = columnUnit(
    point.policies.map((result) => result.mean),
    metric,
  );
  const differenceUnit = columnUnit(
    point.policies.map((result) => result.difference),
    paired,
  );
  const resolution = resolutionOf(point.policies, metric);
  const [least, most] = extent([
    -resolution,
    resolution,
    ...point.policies.flatMap((result) => ends(result.difference, paired)),
  ]);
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
    const result = point.policies[p];
    const setting = policy.changes.length > 0 ? ["own hardware or setting"] : [];
    const remarks = [
      ...(policy.ranked ? [] : ["ideal motors: not ranked"]),
      ...setting,
      ...omissions(result, study),
    ].join("; ");
    const gain = [estimateReading("difference", result.difference, differenceUnit, true), relativeReading(result)];
    return cells({ role: "row", "data-policy": policy.label }, "cell", [
      [policyName(policy), remarks && html("span", { class: "note" }, remarks)],
      estimateReading("mean", result.mean, meanUnit),
      policy === baseline ? html("span", { class: "muted" }, "the baseline") : gain,
      interval(policy, ends(result.difference, paired)),
    ]);
  };
  const headings = [
    "Policy",
    `${metric.name}, ${metric.better} is better`,
    `Paired difference from ${baseline.label}`,
    "",
  ];
  byId("ranking-title").textContent = study.factors.length ? `Ranking at ${choice.describe(study.factors)}` : "Ranking";
  byId("verdict").replaceChildren(html("span", {}, verdict(study, metric, point)));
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
