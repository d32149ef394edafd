import { AXIS, addChart } from "../common/chart.js";
import { byId, html } from "../common/dom.js";
import { clamp, rounded } from "../common/numbers.js";
import { labelRoom } from "../common/plotted.js";
import { rememberPicks } from "../run/picks.js";
import { Zoom } from "../run/zoom.js";

const LETTER_PX = 7;
const LEAST_NAME_LENGTH = 9;

/**
 * The time axis that a run's charts share, with its zoom, its cursor and the replay's playhead.
 * A chart's values stand for bins of `step` frames each.
 */
export class TimeAxis {
  /** Called with the frame that the reader picks. @type {(frame: number) => void} */
  onPick = () => {};

  /** Returns what takes the next pick of a frame back. @type {() => () => void} */
  rememberFrame = () => () => {};

  /** What takes the last pick back, if its click turns out to be the first of a double-click. @type {(() => void)[]} */
  #unpick = [];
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
  #zoom;

  /** @param {HTMLElement} parent @param {Run} run */
  constructor(parent, run) {
    this.#parent = parent;
    this.#run = run;
    this.#zoom = new Zoom(this.#endS, 2 * run.overTime.step * run.frameS);
    byId("zoom-in").addEventListener("click", () => this.#zoomBy(0.5));
    byId("zoom-out").addEventListener("click", () => this.#zoomBy(2));
    byId("zoom-reset").addEventListener("click", () => this.#zoom.reset());
  }

  /** When each bin starts, and then when the last one ends. @param {number} step */
  edges(step) {
    const { frames, frameS } = this.#run;
    return Array.from({ length: Math.ceil(frames / step) + 1 }, (_, bin) => Math.min(bin * step, frames) * frameS);
  }

  /**
   * The first bin that is in view, however little of it, and the one after the last.
   * @param {number} step @returns {Pair}
   */
  binsInView(step) {
    const [from, to] = this.#zoom.range.map((timeS) => timeS / this.#run.frameS / step);
    return [Math.floor(from + 1e-6), Math.ceil(to - 1e-6)];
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
    this.#zoom.watch(() => {
      const [min, max] = this.#zoom.range;
      this.#plots.forEach((plot) => plot.setScale("x", { min, max }));
      byId("zoom-out").disabled = byId("zoom-reset").disabled = this.#zoom.isWhole;
      this.#placePlayheads();
    });
  }

  /** @param {number} timeS */
  showPlayhead(timeS) {
    this.#playheadS = timeS;
    this.#placePlayheads();
  }

  /** The letters that fit beside the charts: those of the longest row's name, if a quarter of the width has room. */
  get nameLength() {
    const longest = Math.max(0, ...this.#charts.flatMap(({ names = [] }) => names.map((name) => name.length)));
    return Math.max(LEAST_NAME_LENGTH, Math.min(longest, Math.floor(this.#parent.clientWidth / 4 / LETTER_PX)));
  }

  get #endS() {
    return this.#run.frames * this.#run.frameS;
  }

  /** @param {TimeChart} chart @param {boolean} last */
  #plot(chart, last) {
    const { step, title, legend, caveat, describe, paint, height, yScale, yAxis, series, bands, columns } = chart;
    const digits = rounded(this.#endS, 2).length;
    /** @type {ChartOptions} */
    const options = {
      height: height + (last ? 46 : 26),
      padding: [6, Math.max(16, 4 * digits), 0, 0],
      series,
      bands,
      scales: { x: { time: false, range: () => this.#zoom.range }, y: yScale },
      axes: [
        { ...AXIS, size: 26, space: 30 + 8 * digits, ...(last && { label: "Time (s)", labelSize: 20 }) },
        {
          ...yAxis,
          size: (plot, labels) => Math.max(LETTER_PX * this.nameLength + 4, chart.names ? 0 : labelRoom(plot, labels)),
        },
      ],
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
      caveat,
      describe: tooltip,
      input: this.#input(chart),
      options,
      data: [this.edges(step), ...columns],
    });
    const playhead = html("div", { class: "playhead", hidden: "" });
    this.#playheads.push(playhead);
    plot.over.append(playhead);
    plot.over.addEventListener("dblclick", () => this.#zoomOutWithoutPicking());
    chart.onDrawn?.(plot);
    return plot;
  }

  /** @param {TimeChart} chart @returns {ChartInput} */
  #input({ step, rows }) {
    return {
      hasRows: Boolean(rows),
      step: (plot, across, down) => ({ left: this.#stepAcross(plot, step, across), top: rows?.step(plot, down) ?? 0 }),
      pick: (plot, { left, top }) => {
        this.#unpick = [rememberPicks(), this.rememberFrame()];
        rows?.pick(plot, top);
        this.onPick(this.#frameAt(plot, left));
      },
      zoom: (plot, factor, fromLeft, toLeft) =>
        this.#zoom.scale(factor, this.#timeAt(plot, fromLeft), toLeft / plot.over.clientWidth),
    };
  }

  /**
   * Where the middle of the bin is that lies `by` bins from the cursor's. The axis moves if that is out of view.
   * @param {uPlot} plot @param {number} step @param {number} by
   */
  #stepAcross(plot, step, by) {
    const edges = this.edges(step);
    const { left } = plot.cursor;
    const [first] = this.binsInView(step);
    const from = left >= 0 ? Math.floor(this.#frameAt(plot, left) / step) : first;
    const bin = clamp(from + by, 0, edges.length - 2);
    const timeS = (edges[bin] + edges[bin + 1]) / 2;
    const share = this.#zoom.shareAt(timeS);
    if (share <= 0 || share >= 1) {
      this.#zoom.scale(1, timeS, clamp(share, 0.1, 0.9));
    }
    return this.#zoom.shareAt(timeS) * plot.over.clientWidth;
  }

  /** @param {uPlot} plot @param {number} left */
  #timeAt(plot, left) {
    return this.#zoom.timeAt(left / plot.over.clientWidth);
  }

  /** @param {uPlot} plot @param {number} left */
  #frameAt(plot, left) {
    return clamp(Math.floor(this.#timeAt(plot, left) / this.#run.frameS), 0, this.#run.frames - 1);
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
      this.#zoom.show(this.#timeAt(plot, left), this.#timeAt(plot, left + width));
      this.#plots.forEach((each) => each.setSelect({ width: 0, height: 0 }, false));
    }
  }

  #zoomOutWithoutPicking() {
    if (!this.#zoom.isWhole) {
      this.#unpick.splice(0).forEach((undo) => undo());
      this.#zoom.reset();
    }
  }

  /** Zooms about the playhead if it is in view, and otherwise about the middle. @param {number} factor */
  #zoomBy(factor) {
    const share = this.#zoom.shareAt(this.#playheadS ?? 0);
    this.#zoom.scale(factor, this.#zoom.timeAt(share > 0 && share < 1 ? share : 0.5), 0.5);
  }

  #placePlayheads() {
    const share = this.#zoom.shareAt(this.#playheadS ?? 0);
    for (const playhead of this.#playheads) {
      playhead.hidden = this.#playheadS == null || share < 0 || share > 1;
      playhead.style.left = `${100 * share}%`;
    }
  }
}
