// The JSON that RunPage.java writes.

interface Run extends PageData {
  frames: number;
  warmupFrames: number;
  frameS: number;
  figures: Figure[];
  /** Its rates are never null, since a saved run has a frame after its warm-up. */
  /** With tasks, the ideal has no total. */
  gap: { ideal: number | null; delivered: number; parts: { name: string; meaning: string; rate: number }[] };
  overTime: { step: number; lanes: Lane[]; charts: LineChart[] };
  userCount: number;
  userStep: number;
  users: User[];
  replay: Replay | null;
}

interface Figure {
  key: string;
  label: string;
  text: string;
  headline: boolean;
  value: number | null;
}

interface Series {
  first: number;
  mean: Values;
  low?: Values;
  high?: Values;
}

interface Lane extends Series {
  label: string;
  colour: string;
  mean: number[];
}

interface LineChart {
  name: string;
  unit: string;
  curves: (Series & Curve)[];
}

interface User {
  id: string;
  frames: number;
  servedFrames: number;
  meanRate: number | null;
  /** Only the first users have one. */
  rate?: Series;
}

// What the modules in run/ pass to each other.

type ChartedUser = Required<User>;

type SeriesPart = "mean" | "low" | "high";

interface TimeChart extends Pick<Chart, "title" | "legend"> {
  step: number;
  height: number;
  series: uPlot.Series[];
  bands?: uPlot.Band[];
  columns: Values[];
  yScale: uPlot.Scale;
  yAxis: uPlot.Axis;
  describe: (plot: uPlot, bin: number) => Child[];
  paint?: uPlot.Hook;
}

interface Row {
  label: string;
  series: Series;
}

interface RowChart<R extends Row> extends Pick<TimeChart, "title" | "legend" | "describe"> {
  rows: R[];
  rowHeight: number;
  cell: (row: R, value: number | null) => { colour: string; filled: number } | false;
}
