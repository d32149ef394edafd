// The JSON that Page.java and Style.java write. Java writes null for a number that is not finite.

type Pair = [number, number];
type Values = (number | null)[];

/** The values that a quantity can take; null where they have no end. */
type Bounds = [least: number | null, most: number | null];

interface PageData {
  tab: string;
  title: string;
  subtitle: string;
  warnings: string[];
  scenario: string;
  footer: string;
}

interface LineStyle {
  colour: string;
  dash: number[];
}

interface MarkerStyle {
  colour: string;
  filled: boolean;
  marker: Pair[];
}

// What the modules in common/ take.

type Style = (MarkerStyle | { colour: string; marker?: undefined }) & { dash?: number[] | null };

type Child = Node | string | false | null | undefined | Child[];

/** A function listens to the event of its name. */
type Attributes = Record<string, string | number | boolean | null | ((event: Event) => void)>;

/** The elements of the body.html files of which the scripts need more than an HTMLElement has. */
interface ElementsById {
  "zoom-out": HTMLButtonElement;
  "zoom-reset": HTMLButtonElement;
  scrub: HTMLInputElement;
  frame: HTMLInputElement;
  speed: HTMLSelectElement;
  station: HTMLSelectElement;
  ground: SVGSVGElement;
  sky: SVGSVGElement;
  timeline: SVGSVGElement;
}

type ElementWithId<Id> = Id extends keyof ElementsById ? ElementsById[Id] : HTMLElement;

/** A unit with its prefix, and what to divide values by. */
interface Unit {
  unit: string;
  divisor: number;
}

/** `low` and `high` are the edges of its band. */
interface Curve {
  label: string;
  style: LineStyle;
  mean: Values;
  low?: Values;
  high?: Values;
}

type ChartOptions = Omit<uPlot.Options, "width" | "legend">;

interface Chart {
  title: string;
  legend?: HTMLElement[];
  /** What it leaves out. */
  caveat?: string;
  describe: (plot: uPlot) => Child[];
  input: ChartInput;
  options: ChartOptions;
  data: Values[];
}

/** In CSS pixels, from the corner of a chart's plotting area. */
interface Place {
  left: number;
  top: number;
}

interface ChartInput {
  /** The place that is so many values across, and rows down, from the cursor's. */
  step: (plot: uPlot, across: number, down: number) => Place;
  hasRows?: boolean;
  pick: (plot: uPlot, place: Place) => void;
  /** Shows `factor` times as much, and moves what is at `fromLeft` to `toLeft`. */
  zoom?: (plot: uPlot, factor: number, fromLeft: number, toLeft: number) => void;
}

interface Curves {
  curves: Curve[];
  name: string;
  unit: string;
  bounds: Bounds;
  /** Values that lie closer together than this are drawn as level. */
  resolution?: number;
  /** The name under which the address lists the labels of those that are hidden. */
  hiddenAs: string;
  paths?: uPlot.Paths;
  /** The first value that the y axis must fit, and the one after the last. */
  inView?: () => Pair;
}

interface Plotted {
  title: string;
  series: uPlot.Series[];
  bands: uPlot.Band[];
  columns: Values[];
  yScale: uPlot.Scale;
  yAxis: uPlot.Axis;
  legend: HTMLElement[];
  isShown: (curve: { label: string }) => boolean;
  /** Hides and shows curves as the address says. */
  refresh: (plot: uPlot) => void;
}
