// The JSON that ComparisonPage.java writes. Policies and points go by their places in the study's lists.

interface Study extends PageData {
  baseline: number;
  policies: Policy[];
  metrics: Metric[];
  factors: Factor[];
  points: Point[];
  breakEvens: BreakEven[];
}

interface Policy {
  label: string;
  ranked: boolean;
  style: LineStyle & MarkerStyle;
}

interface Measure {
  unit: string;
  scale: number;
}

interface Metric extends Measure {
  name: string;
}

interface Factor {
  key: string;
  title: string;
  kind: "linear" | "log" | "named";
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
  order: number[];
  policies: PolicyResult[];
}

interface PolicyResult {
  /** One for each of the study's metrics. */
  means: Estimate[];
  difference: Estimate;
  relative: Estimate;
}

type Estimate = [mean: number | null, halfWidth: number | null];

interface BreakEven {
  key: string;
  /** The point of its curve at which the key's offset is 0. */
  line: number;
  between: [from: number, to: number];
  text: string;
  interval: string;
  bracket: string;
  value: number;
  x: number;
}

// What the modules in comparison/ pass to each other.

type Change = [Factor, FactorValue];

interface CurveChart {
  name: string;
  measure: Measure;
  signed?: boolean;
  /** By policy, and then by the value of the key that runs across. */
  estimates: Estimate[][];
  across: Factor;
  crossings: BreakEven[];
  study: Study;
}
