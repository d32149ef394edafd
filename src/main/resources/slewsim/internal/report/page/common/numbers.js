// Numbers for people, the same in every locale. Null stands for a value that does not exist.

const PREFIXES = ["n", "µ", "m", "", "k", "M", "G", "T"];
const PREFIXED_UNITS = new Set(["bit/s", "bit", "bit/J", "s", "W", "J"]);

/** @type {(value: number, low: number, high: number) => number} */
export const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

/** The least and the greatest of the values that exist. @type {(values: Values) => Pair} */
export function extent(values) {
  const present = values.filter((value) => value != null);
  return [present.reduce((a, b) => Math.min(a, b), Infinity), present.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** @type {(value: number, digits?: number) => string} */
export const rounded = (value, digits = 4) => String(Number(value.toPrecision(digits))).replace(/^-/, "−");

/** What rounds to zero has no sign. @type {(value: number, decimals: number) => string} */
export const fixed = (value, decimals) => Number(value.toFixed(decimals)).toFixed(decimals).replace(/^-/, "−");

/** It says all or none only if that is so. @type {(share: number | null) => string} */
export function percent(share) {
  if (share == null) {
    return "n/a";
  }
  const text = fixed(100 * share, 1);
  return text === "100.0" && share < 1 - 1e-9 ? ">99.9%" : text === "0.0" && share > 1e-9 ? "<0.1%" : `${text}%`;
}

/** @type {(count: number, noun: string) => string} */
export const counted = (count, noun) => `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(unit: string) => boolean} */
export const takesPrefix = (unit) => PREFIXED_UNITS.has(unit);

/**
 * The unit, with a prefix, that suits values of this size, and what to divide them by.
 * @type {(size: number, unit: string) => Unit}
 */
export function unitFor(size, unit) {
  if (!takesPrefix(unit) || !(size > 0 && size < Infinity)) {
    return { unit, divisor: 1 };
  }
  const thousands = clamp(
    Math.floor(Math.log10(size * 1.00005) / 3),
    unit.startsWith("bit") ? 0 : -3,
    unit === "s" ? 0 : 4,
  );
  return { unit: PREFIXES[thousands + 3] + unit, divisor: 1000 ** thousands };
}

/**
 * One unit for values that are read together: the one that suits the largest.
 * @type {(values: Values, baseUnit: string) => Unit}
 */
export function sharedUnit(values, baseUnit) {
  const [least, most] = extent(values);
  return unitFor(Math.max(-least, most), baseUnit);
}

/** Such as "257.1 Mbit/s". @type {(value: number | null, unit: Unit) => string} */
export const inUnit = (value, { unit, divisor }) =>
  value == null ? "n/a" : `${rounded(value / divisor)} ${unit}`.trim();

/** A value in the unit that suits it alone. @type {(value: number | null, baseUnit: string) => string} */
export const quantity = (value, baseUnit) => inUnit(value, sharedUnit([value], baseUnit));

/**
 * Round values from `low` to `high`, at most about `most` of them.
 * @type {(low: number, high: number, most: number) => number[]}
 */
export function roundTicks(low, high, most) {
  const least = (high - low) / most;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = [1, 2, 5].map((multiple) => multiple * decade).find((candidate) => candidate >= least) ?? 10 * decade;
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}
