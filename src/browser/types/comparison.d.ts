// The JSON that ComparisonPage.java writes. Policies and points go by their places in the study's lists.

interface Study extends PageData {
  replications: number;
  baseline: number;
  /** The one that the saved files rank by. */
  metric: number;
  policies: Policy[];
  metrics: Metric[];
  factors: Factor[];
}

interface Policy {
  label: string;
  ranked: boolean;
  /** What differs in its scenario, such as "array.columns = 6". */
  changes: string[];
  style: LineStyle & MarkerStyle;
}

interface Measure {
  unit: string;
  /** What saved values are multiplied by, to be in `unit`. */
  scale: number;
  bounds: Bounds;
}

/** A measure, and all that the study says when it is ranked by that. */
interface Metric extends Measure {
  key: string;
  name: string;
  topic: string;
  /** Those that hold for this measure alone. */
  warnings: string[];
  better: "higher" | "lower";
  /** Whether it leaves out tasks that were dropped. */
  biased: boolean;
  points: Point[];
  breakEvens: BreakEven[];
}

interface Factor {
  key: string;
  title: string;
  kind: "linear" | "log" | "named";
  /** Such as "from 1 to 8 s"; null unless two values are numbers. */
  span: string | null;
  /** The policies whose results are the same at all its values. */
  unchanged: number[];
  values: FactorValue[];
}

interface FactorValue {
  name: string;
  offset: number;
  x: number;
}

interface Point {
  won: boolean;
  leaders: number[];
  /** The leaders that share the best mean. */
  tied: number[];
  /** The best policy less the runner-up, if there is one. */
  lead?: Paired & { over: number };
  order: number[];
  policies: PolicyResult[];
}

interface Paired {
  difference: Estimate;
  relative: number | null;
}

/** Its difference is from the baseline. */
interface PolicyResult extends Paired {
  mean: Estimate;
  /** How many runs have a value, unless all have. */
  runs?: number;
  /** The share of its tasks, if the measure is biased. */
  dropped?: number | null;
}

type Estimate = [mean: number | null, halfWidth: number | null];

interface BreakEven {
  key: string;
  /** The point of its curve at which the key's offset is 0. */
  line: number;
  between: [from: number, to: number];
  changesLead: boolean;
  coarse: boolean;
  text: string;
  interval: string;
  /** The values between which it is interpolated. */
  bracket: string;
  /** Where it is, as exactly as is known. */
  place: string;
  value: number;
  x: number;
}

// What the modules in comparison/ pass to each other.

type Change = [Factor, FactorValue];

interface CurveChart {
  name: string;
  measure: Measure;
  part: "mean" | "difference";
  /** By the value of the key that runs across, and then by policy. */
  results: PolicyResult[][];
  study: Study;
}

interface ShownChart {
  plot: uPlot;
  refresh: () => void;
}

interface Menu<T> {
  id: string;
  label: string;
  items: T[];
  nameOf: (item: T) => string;
  /** Items with the same heading stand together. */
  headingOf?: (item: T) => string;
  chosen: () => T;
  choose: (item: T) => void;
}
