import { svg } from "../common/dom.js";
import { extent, rounded, roundTicks } from "../common/numbers.js";

/** How far the stations and all users ever lie to the west and east, and south and north. @type {(replay: Replay) => Pair[]} */
export function groundOf({ stations, frames }) {
  const places = [...stations, ...frames.flatMap((frame) => frame.users)].map((thing) => thing.position_m);
  return [0, 1].map((axis) => extent(places.map((at) => at[axis])));
}

/**
 * A map's grid. It shows all the ground, or is `zoom` times as large around a `centre`.
 * @type {(ground: Pair[], width: number, height: number, options?: MapOptions) => MapGrid}
 */
export function mapGrid([[west, east], [south, north]], width, height, { margin = 0, zoom = 1, centre } = {}) {
  const box = { x: 44, y: 1, width: width - 45, height: height - 22 };
  /** @type {(pixels: number, metres: number) => number} */
  const fitting = (pixels, metres) => Math.min(0.88 * pixels, pixels - 2 * margin) / Math.max(metres, 5);
  const scale = zoom * Math.min(fitting(box.width, east - west), fitting(box.height, north - south));
  const [middleX, middleY] = centre ?? [(west + east) / 2, (south + north) / 2];
  /** @type {(metres: number) => number} */
  const x = (metres) => box.x + box.width / 2 + scale * (metres - middleX);
  /** @type {(metres: number) => number} */
  const y = (metres) => box.y + box.height / 2 - scale * (metres - middleY);
  /** @type {(middle: number, pixels: number) => number[]} */
  const ticks = (middle, pixels) => roundTicks(middle - pixels / scale / 2, middle + pixels / scale / 2, pixels / 45);
  /** @type {(metres: number) => Child} */
  const meridian = (metres) => [
    svg("line", { class: "grid-line", x1: x(metres), x2: x(metres), y1: box.y, y2: box.y + box.height }),
    svg("text", { x: x(metres), y: height - 5, "text-anchor": "middle" }, rounded(metres, 8)),
  ];
  /** @type {(metres: number) => Child} */
  const parallel = (metres) => [
    svg("line", { class: "grid-line", x1: box.x, x2: box.x + box.width, y1: y(metres), y2: y(metres) }),
    svg("text", { x: box.x - 5, y: y(metres) + 4, "text-anchor": "end" }, rounded(metres, 8)),
  ];
  const grid = svg(
    "g",
    {},
    svg("rect", { class: "ground", ...box }),
    ticks(middleX, box.width - 24).map(meridian),
    ticks(middleY, box.height - 12).map(parallel),
  );
  return { box, grid, place: (at) => [x(at[0]), y(at[1])] };
}
