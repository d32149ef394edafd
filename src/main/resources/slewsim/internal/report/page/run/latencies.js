// The distribution of the tasks' latency.
import { AXIS, addChart } from "../common/chart.js";
import { byId, reading } from "../common/dom.js";
import { clamp, inUnit, percent, unitFor } from "../common/numbers.js";
import { LINE_WIDTH } from "../common/plotted.js";

/** @type {(run: Run) => void} */
export function showLatencies({ latencies }) {
  if (!latencies) {
    return;
  }
  const { seconds, shares, colour } = latencies;
  const longest = seconds[seconds.length - 1];
  const inTime = shares[shares.length - 1];
  const unit = unitFor(longest, "s");
  byId("latencies-section").hidden = false;
  addChart(byId("latencies"), {
    title: "Tasks finished within a latency",
    caveat: inTime < 1 ? `The other ${percent(1 - inTime)} of the tasks that ended were dropped.` : "",
    describe: (plot) => {
      const at = seconds.lastIndexOf(seconds[plot.cursor.idx ?? 0]);
      return [[`within ${inUnit(seconds[at], unit)}`, reading("share", shares[at], percent(shares[at]))]];
    },
    input: {
      step: (plot, across) => {
        // Percentiles may share a latency, and the cursor cannot stand between those.
        const xs = [...new Set(seconds)];
        const from = xs.indexOf(seconds[plot.cursor.idx ?? 0]);
        return { left: plot.valToPos(xs[clamp(from + across, 0, xs.length - 1)] / unit.divisor, "x"), top: 0 };
      },
      pick: () => {},
    },
    options: {
      height: 220,
      padding: [10, 16, 0, 0],
      hooks: {},
      cursor: { y: false, drag: { x: false } },
      scales: { x: { time: false, range: () => [0, (1.02 * longest) / unit.divisor] }, y: { range: () => [0, 100] } },
      axes: [
        { ...AXIS, label: `Latency (${unit.unit})` },
        { ...AXIS, size: 48, label: "Tasks (%)" },
      ],
      series: [{}, { stroke: colour, width: LINE_WIDTH, points: { show: false } }],
    },
    data: [seconds.map((latency) => latency / unit.divisor), shares.map((share) => 100 * share)],
  });
}
