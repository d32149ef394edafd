// The JSON that Page.java and PageData.java write. Java writes null for a number that is not finite.

type Pair = [number, number];
type Values = (number | null)[];

interface PageData {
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
  ground: SVGSVGElement;
  sky: SVGSVGElement;
  timeline: SVGSVGElement;
}

type ElementWithId<Id> = Id extends keyof ElementsById ? ElementsById[Id] : HTMLElement;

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
  legend?: (plot: uPlot) => Node[];
  describe: (plot: uPlot) => Child[];
  options: ChartOptions;
  data: Values[];
}

interface Plotted {
  title: string;
  series: uPlot.Series[];
  bands: uPlot.Band[];
  columns: Values[];
  axis: uPlot.Axis;
  isShown: (plot: uPlot, curve: number) => boolean;
  legend: (plot: uPlot) => Node[];
}
