// The sky as the array sees it, with its normal in the middle. The rim is the array's own plane, or lies as far behind
// that as the antennas turn.
import { svg } from "../common/dom.js";
import { clamp, rounded } from "../common/numbers.js";
import { arrivalLayer } from "../run/place-layers.js";
import { aimOf, cone, dot, outline, turned } from "../run/sphere.js";
import { userMarks } from "../run/user-marks.js";

/** @import { UserColours } from "../run/colours.js" */

const RIM_STEP_DEG = 15;
const MOST_INTERFERERS = 6;

/** From the bottom up. @type {SkyLayer[]} */
const SKY_LAYERS = [beamLayer, interfererLayer, ownUserLayer, arrivalLayer];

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

  /** @type {(point: number[]) => Dot} */
  const towards = (point) => {
    const aim = aimOf(station.axes.map((axis) => dot(axis, offsetOf(point, station))));
    return [...place(aim), Math.hypot(...aim) > rim];
  };
  const sky = { replay, colours, station, width, place, towards, area };
  return (scene) => moving.replaceChildren(...SKY_LAYERS.map((layer) => svg("g", {}, layer(scene, sky))));
}

/** @type {(point: number[], station: Station) => number[]} */
const offsetOf = (point, station) => point.map((metres, i) => metres - station.position_m[i]);

/** @type {SkyLayer} */
function beamLayer({ antennas }, { station, place, area }) {
  const lobe = station.beam ?? cone(station.half_power_deg);
  const opacity = clamp(0.45 / antennas.length, 0.004, 0.2);
  const groups = alike(antennas);
  return [
    groups.map(({ aim, rollDeg, state, count }) =>
      svg("path", {
        class: `beam ${state}`,
        d: area(turned(lobe, aim, rollDeg)),
        "fill-opacity": 1 - (1 - opacity) ** count,
      }),
    ),
    groups.map(({ aim, state }) =>
      svg("path", { class: `boresight ${state}`, d: `M${place(aim)}m-13,0h26m-13,-13v26` }),
    ),
  ];
}

/** The nearest users who send to other stations on the same band. @type {SkyLayer} */
function interfererLayer({ users, shown }, { replay: { stations }, station, towards }) {
  /** @type {(user: SceneUser) => number} */
  const distance = (user) => Math.hypot(...offsetOf(user.at, station));
  return users
    .filter((user) => user.sending && user.station !== shown && stations[user.station].band === station.band)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, MOST_INTERFERERS)
    .map((user) => {
      const [x, y] = towards(user.at);
      return svg(
        "g",
        { class: "interferer", "data-id": user.id },
        svg("title", {}, `${user.id}, sending to ${stations[user.station].id}`),
        svg("path", { d: `M${x},${y - 6}l6,10h-12Z` }),
      );
    });
}

/** @type {SkyLayer} */
function ownUserLayer({ users, shown }, { colours, width, towards }) {
  const own = users.filter((user) => user.station === shown && !user.waiting);
  return userMarks(own, (user) => towards(user.at), { colour: (user) => colours.of(user.id), span: [0, width] });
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
