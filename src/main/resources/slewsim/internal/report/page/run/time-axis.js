import { AXIS, addChart } from "../common/chart.js";
import { byId, html } from "../common/dom.js";
import { clamp, rounded } from "../common/numbers.js";

/**
 * The time axis that a run's charts share, with its zoom, its cursor and the replay's playhead.
 * A chart's values stand for bins of `step` frames each.
 */
export class TimeAxis {
  /** Called with the frame that the user clicks on. @type {(frame: number) => void} */
  onPick = () => {};

  #parent;
  #run;
  /** @type {TimeChart[]} */
  #charts = [];
  /** @type {uPlot[]} */
  #plots = [];
  /** @type {HTMLElement[]} */
  #playheads = [];
  /** @type {number | null} */
  #playheadS = null;
  /** @type {Pair} */
  #range;

  /** @param {HTMLElement} parent @param {Run} run */
  constructor(parent, run) {
    this.#parent = parent;
    this.#run = run;
    this.#range = [0, this.#endS];
    byId("zoom-in").addEventListener("click", () => this.#zoomBy(0.5));
    byId("zoom-out").addEventListener("click", () => this.#zoomBy(2));
    byId("zoom-reset").addEventListener("click", () => this.#zoom(0, this.#endS));
  }

  /** When each bin starts, and then when the last one ends. @param {number} step */
  edges(step) {
    const { frames, frameS } = this.#run;
    return Array.from({ length: Math.ceil(frames / step) + 1 }, (_, bin) => Math.min(bin * step, frames) * frameS);
  }

  /**
   * Adds a chart below the others. `describe(plot, bin)` gives its tooltip; `paint(plot)` may draw more on it.
   * @param {TimeChart} chart
   */
  add(chart) {
    this.#charts.push(chart);
  }

  /** Draws the charts that were added. */
  finish() {
    this.#plots = this.#charts.map((chart, i) => this.#plot(chart, i === this.#charts.length - 1));
    this.#zoom(...this.#range);
  }

  /** @param {number} timeS */
  showPlayhead(timeS) {
    this.#playheadS = timeS;
    this.#placePlayheads();
  }

  get #endS() {
    return this.#run.frames * this.#run.frameS;
  }

  /** @param {TimeChart} chart @param {boolean} last */
  #plot({ step, title, legend, describe, paint, height, yScale, yAxis, series, bands, columns }, last) {
    /** @type {ChartOptions} */
    const options = {
      height: height + (last ? 46 : 26),
      padding: [6, Math.max(16, 4 * rounded(this.#endS, 2).length), 0, 0],
      series,
      bands,
      scales: { x: { time: false, range: () => this.#range }, y: yScale },
      axes: [{ ...AXIS, size: 26, space: 70, ...(last && { label: "Time (s)", labelSize: 20 }) }, yAxis],
      cursor: {
        y: false,
        points: { show: false },
        drag: { setScale: false, dist: 4 },
        sync: { key: "time", filters: { pub: (type) => type === "mousemove" || type === "mouseleave" } },
      },
      hooks: {
        drawClear: [(plot) => this.#shadeWarmup(plot)],
        draw: paint ? [paint] : [],
        setSelect: [(plot) => this.#zoomToSelection(plot)],
      },
    };
    /** @type {(plot: uPlot) => Child[]} */
    const tooltip = (plot) => {
      const bin = Math.floor(this.#frameAt(plot, plot.cursor.left) / step);
      const lines = describe(plot, bin);
      return lines.length > 0 ? [this.#binName(bin, step), ...lines] : [];
    };
    const plot = addChart(this.#parent, {
      title,
      legend,
      describe: tooltip,
      options,
      data: [this.edges(step), ...columns],
    });
    const playhead = html("div", { class: "playhead", hidden: "" });
    this.#playheads.push(playhead);
    plot.over.append(playhead);
    plot.over.addEventListener("click", (event) => this.onPick(this.#frameAt(plot, event.offsetX)));
    plot.over.addEventListener("dblclick", () => this.#zoom(0, this.#endS));
    return plot;
  }

  /** @param {uPlot} plot @param {number} left */
  #frameAt(plot, left) {
    return clamp(Math.floor(plot.posToVal(left, "x") / this.#run.frameS), 0, this.#run.frames - 1);
  }

  /** @param {number} bin @param {number} step */
  #binName(bin, step) {
    const first = bin * step;
    const last = Math.min(first + step, this.#run.frames) - 1;
    const frames = first === last ? `frame ${first}` : `frames ${first} to ${last}`;
    return `${frames}, at ${rounded(first * this.#run.frameS, 10)} s`;
  }

  /** @param {uPlot} plot */
  #shadeWarmup(plot) {
    const { left, top, width, height } = plot.bbox;
    const end = plot.valToPos(this.#run.warmupFrames * this.#run.frameS, "x", true);
    plot.ctx.save();
    plot.ctx.fillStyle = "#eceff3";
    plot.ctx.fillRect(left, top, clamp(end - left, 0, width), height);
    plot.ctx.restore();
  }

  /** @param {uPlot} plot */
  #zoomToSelection(plot) {
    const { left, width } = plot.select;
    if (width > 0) {
      this.#zoom(plot.posToVal(left, "x"), plot.posToVal(left + width, "x"));
      this.#plots.forEach((each) => each.setSelect({ width: 0, height: 0 }, false));
    }
  }

  /** Zooms about the playhead if it is in view, and otherwise about the middle. @param {number} factor */
  #zoomBy(factor) {
    const [from, to] = this.#range;
    const atS = this.#playheadS;
    const centre = atS != null && atS > from && atS < to ? atS : (from + to) / 2;
    this.#zoom(centre - (factor * (to - from)) / 2, centre + (factor * (to - from)) / 2);
  }

  /** @param {number} fromS @param {number} toS */
  #zoom(fromS, toS) {
    const span = Math.min(Math.max(toS - fromS, 2 * this.#run.overTime.step * this.#run.frameS), this.#endS);
    const min = clamp(fromS, 0, this.#endS - span);
    this.#range = [min, min + span];
    this.#plots.forEach((plot) => plot.setScale("x", { min, max: min + span }));
    byId("zoom-out").disabled = byId("zoom-reset").disabled = span === this.#endS;
    this.#placePlayheads();
  }

  #placePlayheads() {
    const [from, to] = this.#range;
    const share = ((this.#playheadS ?? 0) - from) / (to - from);
    for (const playhead of this.#playheads) {
      playhead.hidden = this.#playheadS == null || share < 0 || share > 1;
      playhead.style.left = `${100 * share}%`;
    }
  }
}
