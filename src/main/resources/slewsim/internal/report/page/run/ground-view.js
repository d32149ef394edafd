import { svg } from "../common/dom.js";
import { extent, rounded, roundTicks } from "../common/numbers.js";
import { userMarks } from "../run/user-marks.js";

/** @import { UserColours } from "../run/user-colours.js" */

const TRAIL_S = 15;
const MOST_TRAIL_POINTS = 60;

/**
 * Draws the map of the station and the users into `element`, and returns what shows a scene on it.
 * @type {(element: SVGSVGElement, replay: Replay, colours: UserColours, width: number, height: number) => View}
 */
export function groundView(element, replay, colours, width, height) {
  const station = replay.station.position_m;
  const places = [station, ...replay.frames.flatMap((frame) => frame.users.map((user) => user.position_m))];
  const [[west, east], [south, north]] = [0, 1].map((axis) => extent(places.map((at) => at[axis])));
  const box = { x: 44, y: 1, width: width - 45, height: height - 22 };
  const scale = 0.88 * Math.min(box.width / Math.max(east - west, 5), box.height / Math.max(north - south, 5));
  /** @type {(metres: number) => number} */
  const x = (metres) => box.x + box.width / 2 + scale * (metres - (west + east) / 2);
  /** @type {(metres: number) => number} */
  const y = (metres) => box.y + box.height / 2 - scale * (metres - (south + north) / 2);
  /** @type {(at: number[]) => Pair} */
  const place = (at) => [x(at[0]), y(at[1])];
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
  const [x1, y1] = place(station);
  const normal = replay.station.axes[2];
  const nameBox = { y: y1 + (normal[1] < -0.3 ? -14 : 15), left: x1 - 18, right: x1 + 18 };
  const moving = svg("g", {});
  element.replaceChildren(
    svg(
      "g",
      {},
      svg("rect", { class: "ground", ...box }),
      ticks((west + east) / 2, box.width - 24).map(meridian),
      ticks((south + north) / 2, box.height - 12).map(parallel),
      svg("line", { class: "station", x1, y1, x2: x1 + 22 * normal[0], y2: y1 - 22 * normal[1] }),
      svg("rect", { class: "station", x: x1 - 4, y: y1 - 4, width: 8, height: 8 }),
    ),
    moving,
    svg("text", { class: "name", x: x1, y: nameBox.y + 4, "text-anchor": "middle" }, "array"),
  );

  return (scene) => {
    /** @type {(path: [string, number[][]]) => SVGElement} */
    const trail = ([id, points]) =>
      svg("polyline", { class: "trail", stroke: colours.of(id), points: points.map(place).join(" ") });
    /** @type {(user: SceneUser) => SVGElement} */
    const link = (user) => svg("line", { class: "link", x1, y1, x2: x(user.at[0]), y2: y(user.at[1]) });
    moving.replaceChildren(
      ...[...trails(replay, scene)].map(trail),
      ...scene.users.filter((user) => user.served).map(link),
      ...userMarks(scene.users, (user) => place(user.at), colours, width, [nameBox]),
    );
  };
}

/**
 * Each present user's recent positions, the latest first, back to when it was last absent.
 * @type {(replay: Replay, scene: Scene) => Map<string, number[][]>}
 */
function trails(replay, scene) {
  const frames = Math.max(5, Math.round(TRAIL_S / replay.frame_s));
  const stride = Math.ceil(frames / MOST_TRAIL_POINTS);
  const paths = new Map(scene.users.map((user) => [user.id, [user.at]]));
  const latest = scene.index - (scene.index % stride);
  for (let back = 0; back * stride <= Math.min(frames, latest); back++) {
    for (const user of replay.frames[latest - back * stride].users) {
      const path = paths.get(user.id);
      if (path?.length === back + 1) {
        path.push(user.position_m);
      }
    }
  }
  return paths;
}
