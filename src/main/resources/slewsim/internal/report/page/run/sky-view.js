// The half of the sky in front of the array. A direction's aim is [u, v]: its angle from the normal, in degrees, along
// the array's X and Y. So the normal is in the middle and the array's own plane is the rim.
import { svg } from "../common/dom.js";
import { clamp, rounded } from "../common/numbers.js";
import { userMarks } from "../run/user-marks.js";

/** @import { UserColours } from "../run/user-colours.js" */

const DEGREE = Math.PI / 180;
const BEAM_CORNERS = 36;

/** @type {(a: number[], b: number[]) => number} */
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/**
 * Draws the sky into `element`, and returns what shows a scene on it.
 * @type {(element: SVGSVGElement, replay: Replay, colours: UserColours, width: number, height: number) => View}
 */
export function skyView(element, replay, colours, width, height) {
  const { station } = replay;
  const { right, up, sides } = orientation(station.axes);
  const [cx, cy] = [width / 2, height / 2];
  const radius = Math.min(width / 2 - 34, height / 2 - 18);
  const perDegree = radius / 90;
  /** @type {(aim: number[]) => Pair} */
  const place = (aim) => {
    const scale = perDegree * Math.min(1, 90 / Math.hypot(...aim));
    return [cx + scale * dot(aim, right), cy - scale * dot(aim, up)];
  };
  /** @type {(name: string, degrees: number) => SVGElement} */
  const circle = (name, degrees) => svg("circle", { class: name, cx, cy, r: degrees * perDegree });
  /** @type {(text: string, x: number, y: number, anchor: string) => SVGElement} */
  const label = (text, x, y, anchor) => svg("text", { x, y: y + 4, "text-anchor": anchor }, text);
  const moving = svg("g", {});
  element.replaceChildren(
    circle("horizon", 90),
    circle("cap", station.max_zenith_deg),
    ...[30, 60].filter((degrees) => degrees !== station.max_zenith_deg).map((degrees) => circle("grid-line", degrees)),
    svg("path", { class: "grid-line", d: `M${cx - radius},${cy}h${2 * radius}M${cx},${cy - radius}v${2 * radius}` }),
    ...[30, 60, 90].map((degrees) => label(`${rounded(degrees)}°`, cx + 3, cy + degrees * perDegree - 9, "start")),
    label(sides[0], cx, cy - radius - 10, "middle"),
    label(sides[1], cx + radius + 5, cy, "start"),
    label(sides[2], cx, cy + radius + 10, "middle"),
    label(sides[3], cx - radius - 5, cy, "end"),
    moving,
  );

  /** @type {(group: AntennaGroup, opacity: number) => SVGElement} */
  const beam = ({ aim, state, count }, opacity) =>
    svg("polygon", {
      class: `beam ${state}`,
      points: cone(aim, station.half_power_deg).map(place).join(" "),
      "fill-opacity": 1 - (1 - opacity) ** count,
    });
  /** @type {(antenna: SceneAntenna) => SVGElement} */
  const boresight = ({ aim, state }) =>
    svg("path", { class: `boresight ${state}`, d: `M${place(aim)}m-13,0h26m-13,-13v26` });
  /** @type {(user: SceneUser) => Dot} */
  const placeUser = (user) => {
    const offset = user.at.map((metres, i) => metres - station.position_m[i]);
    const aim = aimOf(station.axes.map((axis) => dot(axis, offset)));
    return [...place(aim), Math.hypot(...aim) > 90];
  };
  return (scene) => {
    const groups = alike(scene.antennas);
    moving.replaceChildren(
      ...groups.map((group) => beam(group, clamp(0.45 / scene.antennas.length, 0.004, 0.2))),
      ...groups.map(boresight),
      ...userMarks(scene.users, placeUser, colours, width),
    );
  };
}

/**
 * Which aims lie to the right and upwards on the screen. An array that faces straight up or down is laid out as the
 * map is; any other as seen from behind it, standing upright.
 * @type {(axes: Station["axes"]) => { right: Pair, up: Pair, sides: string[] }}
 */
function orientation([x, y, normal]) {
  return Math.abs(normal[2]) > 0.99999
    ? { right: [x[0], y[0]], up: [x[1], y[1]], sides: ["north", "east", "south", "west"] }
    : { right: [0, -1], up: [-1, 0], sides: ["up", "right", "down", "left"] };
}

/** @type {(direction: number[]) => Pair} */
function aimOf([x, y, z]) {
  const zenith = Math.atan2(Math.hypot(x, y), z) / DEGREE;
  const azimuth = Math.atan2(y, x);
  return [zenith * Math.cos(azimuth), zenith * Math.sin(azimuth)];
}

/**
 * The aims that lie `degrees` away from an aim, all the way round it.
 * @type {(aim: number[], degrees: number) => Pair[]}
 */
function cone([u, v], degrees) {
  /** @type {(angle: number) => Pair} */
  const sinCos = (angle) => [Math.sin(angle), Math.cos(angle)];
  const [sinZ, cosZ] = sinCos(Math.hypot(u, v) * DEGREE);
  const [sinA, cosA] = sinCos(Math.atan2(v, u));
  const [sinW, cosW] = sinCos(degrees * DEGREE);
  return Array.from({ length: BEAM_CORNERS }, (_, i) => {
    const [sinT, cosT] = sinCos((2 * Math.PI * i) / BEAM_CORNERS);
    const outwards = cosW * sinZ + sinW * cosT * cosZ;
    const sideways = sinW * sinT;
    return aimOf([
      outwards * cosA - sideways * sinA,
      outwards * sinA + sideways * cosA,
      cosW * cosZ - sinW * cosT * sinZ,
    ]);
  });
}

/**
 * Groups the antennas that would be drawn the same, as most of a large array's are.
 * @type {(antennas: SceneAntenna[]) => AntennaGroup[]}
 */
function alike(antennas) {
  /** @type {Map<string, AntennaGroup>} */
  const groups = new Map();
  for (const antenna of antennas) {
    const key = [antenna.state, ...antenna.aim.map(Math.round)].join();
    groups.set(key, { ...antenna, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  return [...groups.values()];
}
