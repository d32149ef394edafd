// A series is {first, mean, low, high}: its values from the bin `first` on. Only a thinned one has `low` and `high`.
import { reading } from "../common/dom.js";
import { quantity } from "../common/numbers.js";

export const valueIn = (series, bin, part = "mean") => series[part]?.[bin - series.first] ?? null;

/** A bin's value for a tooltip, with its extremes if the series is thinned. */
export function binReading(name, series, bin, unit) {
  const [mean, low, high] = ["mean", "low", "high"].map((part) => valueIn(series, bin, part));
  const range = low === high ? "" : ` (${quantity(low, unit)} to ${quantity(high, unit)})`;
  return reading(name, mean, quantity(mean, unit) + range);
}
