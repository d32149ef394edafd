// What is painted on a chart of curves, besides the curves.
import { AXIS } from "../common/chart.js";

/** Shades the chosen value. @type {(plot: uPlot, x: number) => void} */
export function paintChosen(plot, x) {
  const { ctx, bbox } = plot;
  const half = 6 * devicePixelRatio;
  ctx.save();
  ctx.fillStyle = "#eceff3";
  ctx.fillRect(plot.valToPos(x, "x", true) - half, bbox.top, 2 * half, bbox.height);
  ctx.restore();
}

/**
 * A marker at each mean. An interval with no neighbour makes no band, and so gets a bar.
 * @type {(plot: uPlot, xs: number[], curve: Policy & Required<Curve>) => void}
 */
export function paintMarkers(plot, xs, { style, mean, low, high }) {
  const { ctx } = plot;
  const radius = 4.5 * devicePixelRatio;
  ctx.save();
  Object.assign(ctx, {
    strokeStyle: style.colour,
    fillStyle: style.filled ? style.colour : "transparent",
    lineWidth: radius / 3,
  });
  ctx.setLineDash([]);
  xs.forEach((x, i) => {
    if (mean[i] != null) {
      const [left, top] = [plot.valToPos(x, "x", true), plot.valToPos(mean[i], "y", true)];
      ctx.beginPath();
      style.marker.forEach(([dx, dy]) => ctx.lineTo(left + radius * dx, top + radius * dy));
      ctx.closePath();
      ctx.fill();
      if (low[i] != null && high[i] != null && low[i - 1] == null && low[i + 1] == null) {
        ctx.moveTo(left, plot.valToPos(low[i], "y", true));
        ctx.lineTo(left, plot.valToPos(high[i], "y", true));
      }
      ctx.stroke();
    }
  });
  ctx.restore();
}

/** @type {(plot: uPlot, crossing: BreakEven, row: number) => void} */
export function paintBreakEven(plot, { x, text, coarse }, row) {
  const { ctx, bbox } = plot;
  const pixel = devicePixelRatio;
  const left = plot.valToPos(x, "x", true);
  const side = left > bbox.left + bbox.width / 2 ? -1 : 1;
  ctx.save();
  Object.assign(ctx, { strokeStyle: AXIS.stroke, fillStyle: AXIS.stroke, lineWidth: pixel, textBaseline: "bottom" });
  Object.assign(ctx, { font: `${12 * pixel}px system-ui, sans-serif`, textAlign: side > 0 ? "left" : "right" });
  ctx.setLineDash([4 * pixel, 3 * pixel]);
  ctx.beginPath();
  ctx.moveTo(left, bbox.top);
  ctx.lineTo(left, bbox.top + bbox.height);
  ctx.stroke();
  ctx.fillText(
    `break-even ${coarse ? "≈ " : ""}${text}`,
    left + 5 * side * pixel,
    bbox.top + bbox.height - (4 + 15 * row) * pixel,
  );
  ctx.restore();
}
