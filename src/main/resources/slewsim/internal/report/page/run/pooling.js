// A line that swings up and down more often than a chart has room for is a blot. It is drawn as the means of several
// bins instead, in a band that keeps their extremes.
import { extent } from "../common/numbers.js";
import { LEVEL, LINE_WIDTH } from "../common/plotted.js";

/** The share of a chart that a line may cover. */
const MOST_INK = 0.08;

/**
 * The fewest bins that a step of these lines must stand for, so that none is a blot.
 * @type {(curves: Required<Curve>[], inView: Pair, width: number, unit: string) => number}
 */
export function legibleSize(curves, inView, width, unit) {
  const [least, most] = extent(
    curves
      .flatMap(({ low, high }) => [low, high].flatMap((edge) => extent(edge.slice(...inView))))
      .filter(Number.isFinite),
  );
  /** @type {(means: Values) => number} */
  const rise = (means) =>
    means.reduce(
      (/** @type {number} */ sum, mean, i) => sum + Math.abs((mean ?? Number.NaN) - (means[i - 1] ?? Number.NaN) || 0),
      0,
    );
  /** @type {(size: number) => boolean} */
  const blots = (size) =>
    curves.some(({ mean }) => {
      const means = pooled(mean, size, (values) => meanOf(values, unit)).slice(...inView);
      return LINE_WIDTH * rise(means) > MOST_INK * width * Math.max(most - least, LEVEL * most);
    });
  let size = 1;
  while (width > 0 && most > least && size < inView[1] - inView[0] && blots(size)) {
    size *= 2;
  }
  return size;
}

/** The last value of a column only ends the last step. @type {(column: Values, size: number, pool: (values: Values) => number | null) => Values} */
function pooled(column, size, pool) {
  if (size === 1) {
    return column;
  }
  const bins = column.slice(0, -1);
  const pools = Array.from({ length: Math.ceil(bins.length / size) }, (_, i) =>
    pool(bins.slice(i * size, (i + 1) * size)),
  );
  return column.map((_, i) => pools[Math.floor(Math.min(i, bins.length - 1) / size)]);
}

/** @type {(curve: Required<Curve>, size: number, unit: string) => Values[]} */
export const pooledColumns = ({ mean, low, high }, size, unit) => [
  pooled(mean, size, (values) => meanOf(values, unit)),
  ...[low, high].map((edge, end) =>
    pooled(edge, size, (values) => extent(values).filter(Number.isFinite)[end] ?? null),
  ),
];

/** Decibels are averaged as powers, of which a missing one is 0. @type {(values: Values, unit: string) => number | null} */
function meanOf(values, unit) {
  const present = values.filter((value) => value != null);
  if (present.length === 0) {
    return null;
  }
  const sum = present.reduce((total, value) => total + (unit === "dB" ? 10 ** (value / 10) : value), 0);
  return unit === "dB" ? 10 * Math.log10(sum / values.length) : sum / present.length;
}
