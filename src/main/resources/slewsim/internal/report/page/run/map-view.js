// The map: the stations, who serves whom, who sends, and where users were handed over.
import { svg } from "../common/dom.js";
import { stationColour } from "../run/colours.js";
import { handoverText } from "../run/handovers.js";
import { mapGrid } from "../run/map-grid.js";
import { pickedUser } from "../run/picks.js";
import { buildingLayer, rayLayer } from "../run/place-layers.js";
import { holds, stationMarks, wedgesOf } from "../run/station-marks.js";
import { trailFrames, trails } from "../run/trails.js";
import { userMarks } from "../run/user-marks.js";

/** @import { UserColours } from "../run/colours.js" */

/** Among more users than this, only the shown station's have a past and their own colours. */
const MOST_TRAILS = 24;

/** With more users in view than this, their dots are small. */
const MOST_LARGE_DOTS = 80;

/** How many of the handovers before this frame are marked. */
const MOST_EARLIER_HANDOVERS = 24;

/** For a wedge and its name, at the edge of the map. */
const STATION_ROOM = 36;

/** From the bottom up. @type {MapLayer[]} */
const MAP_LAYERS = [buildingLayer, trailLayer, linkLayer, rayLayer, userAndStationLayer, handoverLayer];

/**
 * Returns what shows a scene in `element`. Zoomed in, the map has the scene's `centre` in its middle.
 * @type {(element: SVGSVGElement, replay: Replay, colours: UserColours, size: Size, ground: Pair[]) => View}
 */
export function mapView(element, replay, colours, { width, height }, ground) {
  /** @type {GroundMap} */
  let map;
  let laidOutFor = "";
  const layers = svg("g", { "clip-path": "url(#ground-box)" });
  return (scene) => {
    const { shown, zoom } = scene;
    const centre = zoom > 1 ? scene.centre : undefined;
    const wanted = [shown, zoom, centre].join();
    if (wanted !== laidOutFor) {
      laidOutFor = wanted;
      const { box, grid, place } = mapGrid(ground, width, height, { margin: STATION_ROOM, zoom, centre });
      const wedges = wedgesOf(replay.stations, place);
      map = { replay, colours, box, place, wedges, ...stationMarks(replay.stations, wedges, shown, box) };
      element.replaceChildren(grid, svg("clipPath", { id: "ground-box" }, svg("rect", { ...box })), layers);
    }
    layers.replaceChildren(...MAP_LAYERS.map((layer) => svg("g", {}, layer(scene, map))));
  };
}

/** Whether a user, who has to do with these stations, is drawn in full. @type {(scene: Scene, id: string, ...stations: number[]) => boolean} */
const isInFocus = ({ users, shown }, id, ...stations) =>
  users.length <= MOST_TRAILS || stations.includes(shown) || id === pickedUser();

/** @type {MapLayer} */
function trailLayer(scene, { replay, place, colours }) {
  const users = scene.users.filter(({ id, station }) => isInFocus(scene, id, station));
  return trails(replay, scene.index, users, place, colours);
}

/** A lone station serves everyone, so it has lines only to those who send. @type {MapLayer} */
function linkLayer({ users, shown }, { replay: { stations }, wedges, place }) {
  /** @type {Record<string, string>[]} */
  const paths = stations.map(() => ({}));
  for (const { station, at, sending, waiting } of users.filter(
    (user) => (user.sending && !user.rays) || stations.length > 1,
  )) {
    const kind = waiting ? "awaits" : sending ? "serves sending" : "serves";
    paths[station][kind] = `${paths[station][kind] ?? ""}M${wedges[station].centre}L${place(at)}`;
  }
  return paths.map((kinds, s) =>
    Object.entries(kinds).map(([kind, d]) =>
      svg("path", {
        d,
        class: s === shown ? `${kind} shown` : kind,
        stroke: stationColour(s),
        "data-id": stations[s].id,
      }),
    ),
  );
}

/** Hundreds of dots would bury the stations, so they lie beneath those. @type {MapLayer} */
function userAndStationLayer(scene, { colours, box, place, marks, names }) {
  const inView = scene.users.filter((user) => holds(box, place(user.at)));
  const small = inView.length > MOST_LARGE_DOTS;
  const dots = userMarks(inView, (user) => [...place(user.at), user.waiting], {
    colour: ({ id, station }) => (isInFocus(scene, id, station) ? colours.of(id) : stationColour(station)),
    span: [box.x, box.x + box.width],
    reserved: names,
    small,
  });
  /** @type {(dot: SVGElement) => boolean} */
  const isOnTop = (dot) => !small || dot.matches(".served, .marked");
  return [dots.filter((dot) => !isOnTop(dot)), marks, dots.filter(isOnTop)];
}

/** This frame's are large, and the picked user's goes round its disc. @type {MapLayer} */
function handoverLayer(scene, { replay, wedges, place }) {
  /** @type {(handover: Handover) => boolean} */
  const matters = ({ user, from, to }) => isInFocus(scene, user, from, to);
  /** @type {(handover: PlacedHandover, large: boolean) => SVGElement} */
  const mark = (handover, large) => {
    const [at, r] = [place(handover.position_m), large ? (handover.user === pickedUser() ? 20 : 10) : 5];
    return svg(
      "g",
      { class: "handover", "data-id": handover.user },
      svg("title", {}, handoverText(handover, replay.stations)),
      large && svg("path", { class: "left", d: `M${wedges[handover.from].centre}L${at}` }),
      svg("path", { d: `M${at}m${-r},0l${r},${-r}l${r},${r}l${-r},${r}Z` }),
    );
  };
  const earlier = replay.frames
    .slice(Math.max(0, scene.index - trailFrames(replay)), scene.index)
    .flatMap((frame) => frame.handovers.filter(matters))
    .slice(-MOST_EARLIER_HANDOVERS);
  return [
    earlier.map((handover) => mark(handover, false)),
    scene.frame.handovers.map((handover) => mark(handover, matters(handover))),
  ];
}
