// An estimate is [mean, half-width of its 95% interval]. Either is null where there are too few replications.
import { html, reading } from "../common/dom.js";
import { clamp, rounded, unitFor } from "../common/numbers.js";
import { swatch } from "../common/swatch.js";

/**
 * Such as "257.1 ± 3.1 Mbit/s". With `signed`, a value above zero has a plus.
 * @type {(name: string, estimate: Estimate, measure: Measure, signed?: boolean) => HTMLElement}
 */
export function estimateReading(name, [mean, halfWidth], { unit: baseUnit, scale }, signed) {
  if (mean == null) {
    return reading(name, null, "n/a");
  }
  const spread = halfWidth ?? 0;
  const { unit, divisor } = unitFor(scale * Math.max(Math.abs(mean), spread), baseUnit);
  // The mean goes to the same place as the half-width's second digit.
  const decimals = spread > 0 && clamp(1 - Math.floor(Math.log10((scale * spread) / divisor)), 0, 5);
  /** @type {(shown: number) => string} */
  const text = (shown) =>
    decimals === false ? rounded(shown, signed ? 3 : 4) : shown.toFixed(decimals).replace(/^-/, "−");
  const numbers = [mean, halfWidth].filter((value) => value != null).map((value) => text((scale * value) / divisor));
  const gap = unit === "%" || unit === "°" ? "" : " ";
  return reading(name, mean, `${signed && mean > 0 ? "+" : ""}${numbers.join(" ± ")}${gap}${unit}`.trim());
}

/**
 * The low end, the mean and the high end, as they are shown.
 * @type {(estimate: Estimate, measure: Measure) => Values}
 */
export const ends = ([mean, halfWidth], { scale }) =>
  [-1, 0, 1].map((side) =>
    mean == null || (side !== 0 && halfWidth == null) ? null : scale * (mean + side * (halfWidth ?? 0)),
  );

/** A metric as its differences are measured: those of percentages are in points. @type {(metric: Metric) => Metric} */
export const differenceOf = (metric) => ({ ...metric, unit: metric.unit.replace("%", "points") });

/** A policy's label after its marker. @type {(policy: Policy) => HTMLElement} */
export const policyName = ({ label, style }) =>
  html("span", { class: "policy" }, swatch({ ...style, dash: null }), label);
