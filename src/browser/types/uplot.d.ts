// The part of the global uPlot 1.6.30 that the pages use.

declare class uPlot {
  constructor(options: uPlot.Options, data: Values[], parent: HTMLElement);

  static paths: { stepped(options: { align: 1 | -1; alignGaps: 1 | 0 | -1 }): uPlot.Paths };

  readonly root: HTMLDivElement;
  readonly over: HTMLDivElement;
  readonly ctx: CanvasRenderingContext2D;
  /** In the canvas's pixels. */
  readonly bbox: uPlot.Box;
  /** In CSS pixels. */
  readonly select: uPlot.Box;
  /** Off the chart, they are negative. */
  readonly cursor: Place & { idx: number | null };
  readonly series: { show: boolean; width: number }[];

  posToIdx(left: number): number;
  redraw(rebuildPaths: boolean): void;
  setData(data: Values[], resetScales: boolean): void;
  setCursor(place: Place, callHooks: boolean, sync: boolean): void;
  valToPos(value: number, scale: uPlot.ScaleKey, inCanvasPixels?: boolean): number;
  setScale(scale: uPlot.ScaleKey, range: { min: number; max: number }): void;
  setSelect(box: Partial<uPlot.Box>, callHooks: boolean): void;
  setSeries(index: number, change: { show: boolean }): void;
  setSize(size: { width: number; height: number }): void;
  destroy(): void;
}

declare namespace uPlot {
  type ScaleKey = "x" | "y";
  type Hook = (plot: uPlot) => void;
  type Paths = (plot: uPlot, series: number, first: number, last: number) => object | null;

  interface Box {
    left: number;
    top: number;
    width: number;
    height: number;
  }

  interface Options {
    width: number;
    height: number;
    padding: [top: number, right: number, bottom: number, left: number];
    series: Series[];
    bands?: Band[];
    scales: { x: Scale; y?: Scale };
    axes: [x: Axis, y: Axis];
    cursor: Cursor;
    legend?: { show: boolean };
    hooks: { drawClear?: Hook[]; draw?: Hook[]; setCursor?: Hook[]; setSelect?: Hook[] };
  }

  interface Series {
    show?: boolean;
    stroke?: string;
    width?: number;
    dash?: number[];
    paths?: Paths;
    points?: { show: boolean };
  }

  interface Band {
    series: [upper: number, lower: number];
    fill: string;
  }

  interface Scale {
    time?: boolean;
    /** 1 is linear, and 3 is logarithmic. */
    distr?: 1 | 3;
    dir?: 1 | -1;
    range: () => number[];
  }

  interface Axis {
    label?: string;
    labelFont?: string;
    labelSize?: number;
    font?: string;
    stroke?: string;
    size?: number | ((plot: uPlot, labels: string[] | null) => number);
    space?: number;
    gap?: number;
    grid?: { show?: boolean; stroke?: string; width?: number };
    ticks?: { show?: boolean; stroke?: string; width?: number; size?: number };
    splits?: (plot: uPlot) => number[];
    /** A logarithmic scale needs one, or some of the ticks that `values` is given are null. */
    filter?: (plot: uPlot, ticks: number[]) => number[];
    values?: (plot: uPlot, ticks: number[]) => string[];
  }

  interface Cursor {
    x?: boolean;
    y?: boolean;
    points?: { show: boolean };
    drag?: { x?: boolean; setScale?: boolean; dist?: number };
    sync?: { key: string; filters: { pub: (eventType: string) => boolean } };
  }
}
