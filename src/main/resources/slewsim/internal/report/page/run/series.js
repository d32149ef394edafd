// A series is {first, mean, low, high}: its values from the bin `first` on. Only a thinned one has `low` and `high`.
import { reading } from "../common/dom.js";
import { inUnit, rounded } from "../common/numbers.js";

/** @type {(series: Series, bin: number, part?: SeriesPart) => number | null} */
export const valueIn = (series, bin, part = "mean") => series[part]?.[bin - series.first] ?? null;

/**
 * A bin's value for a tooltip, with its extremes if the series is thinned.
 * @type {(name: string, series: Series, bin: number, unit: Unit) => HTMLElement}
 */
export function binReading(name, series, bin, unit) {
  const [mean, low, high] = /** @type {const} */ (["mean", "low", "high"]).map((part) => valueIn(series, bin, part));
  const { divisor } = unit;
  const range =
    low == null || high == null || low === high ? "" : ` (${rounded(low / divisor)} to ${rounded(high / divisor)})`;
  return reading(name, mean, inUnit(mean, unit) + range);
}
