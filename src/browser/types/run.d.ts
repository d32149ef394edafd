// The JSON that RunPage.java writes.

interface Run extends PageData {
  frames: number;
  warmupFrames: number;
  frameS: number;
  figures: Figure[];
  /** The keys of the figures that lead, in their order. */
  headline: string[];
  /** The share of the ended tasks that were finished within each latency. */
  latencies?: { seconds: number[]; shares: number[]; colour: string };
  /** Its rates are never null, since a saved run has a frame after its warm-up. */
  /** With tasks, the ideal has no total. */
  gap: { ideal: number | null; delivered: number; parts: { name: string; meaning: string; rate: number }[] };
  overTime: { step: number; lanes: Lane[]; charts: LineChart[] };
  userCount: number;
  userStep: number;
  users: User[];
  /** Only for a scenario with `stations`. */
  network?: Network;
  replay: SavedReplay | null;
}

interface Network {
  step: number;
  stations: StationTotals[];
}

type StationQuantity = "rate" | "users" | "interference";

/** Only the first stations have `overTime`. Interference is in dB over the noise, and null where there is none. */
interface StationTotals extends Record<StationQuantity, { mean: number | null; overTime?: Series }> {
  id: string;
}

interface Figure {
  key: string;
  label: string;
  topic: string;
  text: string;
  /** Of `value`. */
  unit: string;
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
  key: string;
  name: string;
  unit: string;
  caveat?: string;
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

interface TimeChart extends Pick<Chart, "title" | "legend" | "caveat"> {
  step: number;
  height: number;
  series: uPlot.Series[];
  bands?: uPlot.Band[];
  columns: Values[];
  yScale: uPlot.Scale;
  yAxis: uPlot.Axis;
  describe: (plot: uPlot, bin: number) => Child[];
  paint?: uPlot.Hook;
  onDrawn?: uPlot.Hook;
  rows?: RowInput;
  /** Of its rows. */
  names?: string[];
}

/** For a chart whose rows can be read and picked one by one. */
interface RowInput {
  /** How far from the top the row is that lies so many below the cursor's. */
  step: (plot: uPlot, by: number) => number;
  pick: (plot: uPlot, top: number) => void;
}

interface Row {
  label: string;
  series: Series;
}

/** The reader's choice of one user, or of one station. */
interface Picker {
  picked: () => string | null;
  pick: (id: string | null) => void;
  watch: (mark: () => void) => void;
}

interface HeatMap {
  name: string;
  unit: string;
  rows: Row[];
  /** What all rows share, unless they would be too thin or too thick. */
  height: number;
  picker: Picker;
}

interface RowChart<R extends Row> extends Pick<TimeChart, "title" | "legend" | "describe" | "onDrawn"> {
  input?: RowInput;
  rows: R[];
  rowHeight: number;
  cell: (row: R, value: number | null) => { colour: string; filled: number } | false;
}
