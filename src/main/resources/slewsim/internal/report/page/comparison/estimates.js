// An estimate is [mean, half-width of its 95% interval]. Either is null where there are too few replications.
import { html, reading } from "../common/dom.js";
import { clamp, counted, extent, fixed, percent, rounded, sharedUnit } from "../common/numbers.js";
import { LEVEL } from "../common/plotted.js";
import { swatch } from "../common/swatch.js";

/**
 * One unit for a column of estimates. Its divisor applies to the values as they are saved.
 * @type {(estimates: Estimate[], measure: Measure) => Unit}
 */
export function columnUnit(estimates, { unit: baseUnit, scale }) {
  const { unit, divisor } = sharedUnit(estimates.flat(), baseUnit);
  return { unit, divisor: divisor / scale };
}

/**
 * Such as "257.1 ± 3.1 Mbit/s". With `signed`, a value above zero has a plus.
 * @type {(name: string, estimate: Estimate, unit: Unit, signed?: boolean) => HTMLElement}
 */
export function estimateReading(name, [mean, halfWidth], { unit, divisor }, signed) {
  if (mean == null) {
    return reading(name, null, "n/a");
  }
  const spread = halfWidth ?? 0;
  // The mean goes to the same place as the half-width's second digit.
  const decimals = spread > 0 && clamp(1 - Math.floor(Math.log10(spread / divisor)), 0, 5);
  /** @type {(shown: number) => string} */
  const text = (shown) => (decimals === false ? rounded(shown, signed ? 3 : 4) : fixed(shown, decimals));
  const numbers = [mean, halfWidth].filter((value) => value != null).map((value) => text(value / divisor));
  const gap = unit === "%" || unit === "°" ? "" : " ";
  return reading(
    name,
    mean,
    `${signed && Number(numbers[0]) > 0 ? "+" : ""}${numbers.join(" ± ")}${gap}${unit}`.trim(),
  );
}

/** A difference as a share of what it is taken from, in brackets. @type {(paired: Paired) => Child} */
export function relativeReading({ relative }) {
  if (relative == null || relative === 0) {
    return null;
  }
  const text = Math.abs(relative) < 1e-4 ? "under 0.01%" : `${relative > 0 ? "+" : ""}${rounded(100 * relative, 3)}%`;
  return html("span", { class: "muted" }, " (", reading("relative", relative, text), ")");
}

/**
 * The low end, the mean and the high end, as they are drawn: the interval stops at the values that are possible.
 * @type {(estimate: Estimate, measure: Measure) => Values}
 */
export function ends([mean, halfWidth], { scale, bounds: [least, most] }) {
  /** @type {(side: number) => number | null} */
  const end = (side) =>
    mean == null || halfWidth == null
      ? null
      : clamp(scale * (mean + side * halfWidth), least ?? -Infinity, most ?? Infinity);
  return [end(-1), mean == null ? null : scale * mean, end(1)];
}

/** A metric as its differences are measured: those of percentages are in points. @type {(metric: Metric) => Measure} */
export function differenceOf({ unit, scale, bounds: [least, most] }) {
  const bounded = least != null && most != null;
  return { unit: unit.replace("%", "points"), scale, bounds: bounded ? [least - most, most - least] : [null, null] };
}

/** A difference below this is drawn as none. @type {(results: PolicyResult[], measure: Measure) => number} */
export const resolutionOf = (results, { scale }) =>
  LEVEL * scale * Math.max(...results.map(({ mean: [mean] }) => Math.abs(mean ?? 0)));

/**
 * What a mean leaves out: runs without a value, and dropped tasks.
 * @type {(result: PolicyResult, study: Study) => string[]}
 */
export const omissions = ({ runs, dropped }, { replications }) => [
  ...(runs == null ? [] : [`a value in ${runs} of ${counted(replications, "run")}`]),
  ...(dropped ? [`drops ${percent(dropped)} of its tasks`] : []),
];

/** For a measure that dropping tasks can improve; otherwise empty. @type {(study: Study, metric: Metric) => string} */
export function biasWarning({ policies }, { name, biased, points }) {
  if (!biased) {
    return "";
  }
  const drops = policies.map(({ label }, p) => {
    const [, most] = extent([0, ...points.map((point) => point.policies[p].dropped ?? null)]);
    return `${label} ${percent(most)}`;
  });
  return (
    `${name} has no penalty for dropped tasks, which flatters a policy that drops more. ` +
    `The most that each drops: ${drops.join(", ")}.`
  );
}

/** A policy's label after its marker. @type {(policy: Policy) => HTMLElement} */
export const policyName = ({ label, style }) =>
  html("span", { class: "policy" }, swatch({ ...style, dash: null }), html("span", {}, label));
