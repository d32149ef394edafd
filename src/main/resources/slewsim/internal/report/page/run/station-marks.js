// The stations on the map. Each is a wedge that opens the way it faces, so that sectors make a pie.
import { svg } from "../common/dom.js";
import { clamp } from "../common/numbers.js";
import { stationColour } from "../run/colours.js";
import { isFree } from "../run/user-marks.js";

const TURN = 2 * Math.PI;
const WIDEST_WEDGE = TURN / 3.4;
const NARROWEST_WEDGE = TURN / 13;

/**
 * Where each station is drawn. Stations on one mast that face alike, or straight up or down, share its circle evenly.
 * @type {(stations: Station[], place: (at: number[]) => Pair) => Wedge[]}
 */
export function wedgesOf(stations, place) {
  const masts = stations.map((station) => place(station.position_m));
  const headings = stations.map(({ axes: [, , [east, north]] }) =>
    Math.hypot(east, north) < 1e-3 ? Number.NaN : Math.atan2(north, east),
  );
  /** @type {(a: Pair, b: Pair) => number} */
  const apart = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const nearest = masts.map((mast) => Math.min(...masts.map((other) => apart(mast, other)).filter((px) => px >= 1)));
  const radius = clamp(0.3 * nearest.toSorted((a, b) => a - b)[nearest.length >> 1], 7, 17);
  return masts.map((mast, s) => {
    const site = masts.flatMap((other, i) => (apart(mast, other) < 1 ? [i] : []));
    const gaps = site.flatMap((a) =>
      site.filter((b) => b < a).map((b) => Math.acos(Math.cos(headings[a] - headings[b]))),
    );
    const faced = site.every((i) => !Number.isNaN(headings[i])) && gaps.every((gap) => gap >= NARROWEST_WEDGE);
    const heading = faced ? headings[s] : TURN / 4 + (TURN * site.indexOf(s)) / site.length;
    const width = faced ? Math.min(WIDEST_WEDGE, ...gaps) : TURN / site.length;
    const out = width === TURN ? 0 : 0.6 * radius;
    /** @type {Pair} */
    const centre = [mast[0] + out * Math.cos(heading), mast[1] - out * Math.sin(heading)];
    return { mast, centre, heading, width, alone: site.length === 1, radius: width === TURN ? 0.6 * radius : radius };
  });
}

/**
 * The wedges, and the names for which there is room. The shown station always has its name. A lone one
 * is just the array, and cannot be picked.
 * @type {(stations: Station[], wedges: Wedge[], shown: number, box: Box) => { marks: SVGElement[], names: TextLine[] }}
 */
export function stationMarks(stations, wedges, shown, box) {
  const lone = stations.length === 1;
  const order = [shown, ...[...stations.keys()].filter((s) => s !== shown)];
  const inView = order.filter((s) => holds(box, wedges[s].mast));
  /** @type {TextLine[]} */
  const names = [];
  const marks = order.map((s) => {
    const id = lone ? "array" : stations[s].id;
    const line = nameLine(wedges[s], id, box);
    const named = inView.includes(s) && (s === shown || (inView.length <= 24 && isFree(line, names)));
    names.push(...(named ? [line] : []));
    return svg(
      "g",
      { class: s === shown ? "cell shown" : "cell", "data-id": lone ? null : id },
      svg("title", {}, id),
      svg("path", { d: wedgePath(wedges[s]), fill: stationColour(s) }),
      named && svg("text", { class: "name", x: line.left, y: line.y + 4 }, id),
    );
  });
  return { marks: marks.reverse(), names };
}

/** @type {(box: Box, point: Pair) => boolean} */
export const holds = ({ x, y, width, height }, [px, py]) => px >= x && px <= x + width && py >= y && py <= y + height;

/**
 * A sector's name stands in front of it. A lone station's stands behind it, clear of its users.
 * @type {(wedge: Wedge, id: string, box: Box) => TextLine}
 */
function nameLine({ mast, heading, radius, alone, width }, id, box) {
  const room = 7.5 * id.length;
  const [east, north] = alone ? [0, Math.sin(heading) < -0.5 ? 1 : -1] : [Math.cos(heading), Math.sin(heading)];
  const clear = alone && width < TURN && Math.abs(Math.sin(heading)) > 0.8 ? 3 : radius + 2;
  const left = mast[0] + east * (clear + room / 2) - room / 2;
  const inside = clamp(left, box.x + 2, box.x + box.width - room - 2);
  return { y: mast[1] - north * (clear + 8), left: inside, right: inside + room };
}

/** @type {(wedge: Wedge) => string} */
function wedgePath({ mast, heading, width, radius }) {
  const [from, middle, to] = [-0.5, 0, 0.5]
    .map((share) => heading + share * width)
    .map((angle) => [mast[0] + radius * Math.cos(angle), mast[1] - radius * Math.sin(angle)]);
  const arc = `A${radius},${radius} 0 0 0 `;
  return `M${width === TURN ? "" : `${mast}L`}${from}${arc}${middle}${arc}${to}Z`;
}
