// The sky as the array sees it, with its normal in the middle. The rim is the array's own plane, or lies as far behind
// that as the antennas turn.
import { svg } from "../common/dom.js";
import { clamp, rounded } from "../common/numbers.js";
import { aimOf, cone, dot, outline, turned } from "../run/sphere.js";
import { userMarks } from "../run/user-marks.js";

/** @import { UserColours } from "../run/user-colours.js" */

const RIM_STEP_DEG = 15;
const MOST_INTERFERERS = 6;

/**
 * Draws the sky of the station `shown` into `element`, and returns what shows a scene on it.
 * @type {(element: SVGSVGElement, replay: Replay, colours: UserColours, size: Size, shown: number) => View}
 */
export function skyView(element, replay, colours, { width, height }, shown) {
  const station = replay.stations[shown];
  const { right, up, sides } = orientation(station.axes);
  const [cx, cy] = [width / 2, height / 2];
  const radius = Math.min(width / 2 - 34, height / 2 - 18);
  const rim = rimOf(replay, shown);
  const perDegree = radius / rim;
  /** @type {(aim: number[]) => Pair} */
  const place = (aim) => {
    const scale = perDegree * Math.min(1, rim / Math.hypot(...aim));
    return [cx + scale * dot(aim, right), cy - scale * dot(aim, up)];
  };
  /** @type {(name: string, degrees: number) => SVGElement} */
  const circle = (name, degrees) => svg("circle", { class: name, cx, cy, r: degrees * perDegree });
  /** @type {(text: string, x: number, y: number, anchor: string) => SVGElement} */
  const label = (text, x, y, anchor) => svg("text", { x, y: y + 4, "text-anchor": anchor }, text);
  /** @type {(region: SkyRegion) => string} */
  const area = (region) => {
    const { aims, outside } = outline(region);
    const disc = `M${cx - radius},${cy}a${radius},${radius} 0 1 0 ${2 * radius},0a${radius},${radius} 0 1 0 ${-2 * radius},0`;
    return `M${aims.map(place).join(" ")}Z${outside ? disc : ""}`;
  };
  const rings = [30, 60, 90, 120, 150, 180].filter((degrees) => degrees <= rim);
  const lobe = station.beam ?? cone(station.half_power_deg);
  const moving = svg("g", {});
  element.replaceChildren(
    circle("horizon", rim),
    station.reach ? svg("path", { class: "cap", d: area(station.reach) }) : circle("cap", station.max_zenith_deg),
    ...rings
      .filter((degrees) => degrees < rim && (station.reach || degrees !== station.max_zenith_deg))
      .map((degrees) => circle(degrees === 90 ? "plane" : "grid-line", degrees)),
    svg("path", { class: "grid-line", d: `M${cx - radius},${cy}h${2 * radius}M${cx},${cy - radius}v${2 * radius}` }),
    ...rings.map((degrees) => label(`${rounded(degrees)}°`, cx + 3, cy + degrees * perDegree - 9, "start")),
    label(sides[0], cx, cy - radius - 10, "middle"),
    label(sides[1], cx + radius + 5, cy, "start"),
    label(sides[2], cx, cy + radius + 10, "middle"),
    label(sides[3], cx - radius - 5, cy, "end"),
    moving,
  );

  /** @type {(group: AntennaGroup, opacity: number) => SVGElement} */
  const beam = ({ aim, rollDeg, state, count }, opacity) =>
    svg("path", {
      class: `beam ${state}`,
      d: area(turned(lobe, aim, rollDeg)),
      "fill-opacity": 1 - (1 - opacity) ** count,
    });
  /** @type {(antenna: SceneAntenna) => SVGElement} */
  const boresight = ({ aim, state }) =>
    svg("path", { class: `boresight ${state}`, d: `M${place(aim)}m-13,0h26m-13,-13v26` });
  /** @type {(user: SceneUser) => Dot} */
  const placeUser = (user) => {
    const offset = user.at.map((metres, i) => metres - station.position_m[i]);
    const aim = aimOf(station.axes.map((axis) => dot(axis, offset)));
    return [...place(aim), Math.hypot(...aim) > rim];
  };
  /** @type {(user: SceneUser) => number} */
  const distance = (user) => Math.hypot(...user.at.map((metres, i) => metres - station.position_m[i]));
  /** @type {(user: SceneUser) => SVGElement} */
  const interferer = (user) => {
    const [x, y] = placeUser(user);
    return svg(
      "path",
      { class: "interferer", d: `M${x},${y - 6}l6,10h-12Z` },
      svg("title", {}, `${user.id}, sending to ${replay.stations[user.station].id}`),
    );
  };
  return (scene) => {
    const own = scene.users.filter((user) => user.station === shown && !user.waiting);
    const heard = scene.users
      .filter((user) => user.sending && user.station !== shown && replay.stations[user.station].band === station.band)
      .sort((a, b) => distance(a) - distance(b));
    const groups = alike(scene.antennas);
    moving.replaceChildren(
      ...groups.map((group) => beam(group, clamp(0.45 / scene.antennas.length, 0.004, 0.2))),
      ...groups.map(boresight),
      ...heard.slice(0, MOST_INTERFERERS).map(interferer),
      ...userMarks(own, placeUser, { colour: (user) => colours.of(user.id), width }),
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

/**
 * The angle from the normal at which the map ends.
 * @type {(replay: Replay, shown: number) => number}
 */
function rimOf({ frames }, shown) {
  const aims = frames.flatMap((frame) => frame.stations[shown].antennas.flatMap((antenna) => antenna.path));
  const farthest = aims.reduce((most, [, u, v]) => Math.max(most, Math.round(Math.hypot(u, v))), 90);
  return RIM_STEP_DEG * Math.ceil(farthest / RIM_STEP_DEG);
}

/**
 * Groups the antennas that would be drawn the same, as most of a large array's are.
 * @type {(antennas: SceneAntenna[]) => AntennaGroup[]}
 */
function alike(antennas) {
  /** @type {Map<string, AntennaGroup>} */
  const groups = new Map();
  for (const antenna of antennas) {
    const key = [antenna.state, ...[...antenna.aim, antenna.rollDeg].map(Math.round)].join();
    groups.set(key, { ...antenna, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  return [...groups.values()];
}
