// A series is {first, mean, low, high}: its values from the bin `first` on. Only a thinned one has `low` and `high`.
import { reading } from "../common/dom.js";
import { quantity, rounded, unitFor } from "../common/numbers.js";

export const valueIn = (series, bin, part = "mean") => series[part]?.[bin - series.first] ?? null;

/** A bin's value for a tooltip, with its extremes if the series is thinned. */
export function binReading(name, series, bin, unit) {
  const [mean, low, high] = ["mean", "low", "high"].map((part) => valueIn(series, bin, part));
  const { divisor } = unitFor(Math.abs(mean), unit);
  const range = low === high ? "" : ` (${rounded(low / divisor)} to ${rounded(high / divisor)})`;
  return reading(name, mean, quantity(mean, unit) + range);
}
