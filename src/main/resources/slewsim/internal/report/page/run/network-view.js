// The map of a network: its stations, who serves whom, who sends, and where users were handed over.
import { svg } from "../common/dom.js";
import { handoverText } from "../run/handovers.js";
import { mapGrid } from "../run/map-grid.js";
import { stationColour } from "../run/picked-station.js";
import { pickedUser } from "../run/picked-user.js";
import { holds, stationMarks, wedgesOf } from "../run/station-marks.js";
import { trailFrames, trails } from "../run/trails.js";
import { userMarks } from "../run/user-marks.js";

/** @import { UserColours } from "../run/user-colours.js" */

/** With more users than this, they take their stations' colours, and only the shown station's have a past. */
const MOST_TRAILS = 24;

/** With more users in view than this, their dots are small. */
const MOST_LARGE_DOTS = 80;

/** How many of the handovers before this frame are marked. */
const MOST_EARLIER_HANDOVERS = 24;

/** For a wedge and its name, at the edge of the map. */
const STATION_ROOM = 36;

/**
 * Draws the map into `element`, with the station `shown` marked, and returns what shows a scene on it.
 * @param {SVGSVGElement} element
 * @param {Replay} replay
 * @param {UserColours} colours
 * @param {Size} size
 * @param {{ ground: Pair[], shown: number, zoom: number }} focus
 * @returns {View}
 */
export function networkView(element, replay, colours, { width, height }, { ground, shown, zoom }) {
  const { stations } = replay;
  const centre = zoom > 1 ? stations[shown].position_m : undefined;
  const { box, grid, place } = mapGrid(ground, width, height, { margin: STATION_ROOM, zoom, centre });
  const wedges = wedgesOf(stations, place);
  const { marks, names } = stationMarks(stations, wedges, shown, box);
  const [below, above] = [svg("g", {}), svg("g", {})];
  element.replaceChildren(
    grid,
    svg("clipPath", { id: "ground-box" }, svg("rect", { ...box })),
    svg("g", { "clip-path": "url(#ground-box)" }, below, marks, above),
  );

  /** @type {(users: SceneUser[], attributes: Attributes) => SVGElement[]} */
  const links = (users, attributes) => {
    const d = users.map((user) => `M${wedges[user.station].centre}L${place(user.at)}`).join("");
    return d ? [svg("path", { d, ...attributes })] : [];
  };
  /** @type {(users: SceneUser[], s: number) => SVGElement[]} */
  const cell = (users, s) => {
    const look = { stroke: stationColour(s), "data-id": stations[s].id };
    const quiet = users.filter((user) => !user.sending && !user.waiting);
    const sending = users.filter((user) => user.sending);
    const waiting = users.filter((user) => user.waiting);
    return [
      ...links(quiet, { class: s === shown ? "serves shown" : "serves", ...look }),
      ...links(sending, { class: s === shown ? "serves sending shown" : "serves sending", ...look }),
      ...links(waiting, { class: "awaits", ...look }),
    ];
  };
  /** Each frame's handovers, with where they took place. */
  const happened = replay.frames.map(({ handovers, users }) =>
    handovers.flatMap((handover) => {
      const at = users.find((user) => user.id === handover.user)?.position_m;
      return at ? [{ handover, at: place(at) }] : [];
    }),
  );
  /** @type {(event: { handover: Handover, at: Pair }, large: boolean) => SVGElement} */
  const handoverMark = ({ handover, at }, large) => {
    const r = large ? 10 : 5;
    return svg(
      "g",
      { class: "handover" },
      svg("title", {}, handoverText(handover, stations)),
      large && svg("path", { class: "left", d: `M${wedges[handover.from].centre}L${at}` }),
      svg("path", { d: `M${at}m${-r},0l${r},${-r}l${r},${r}l${-r},${r}Z` }),
    );
  };

  return ({ index, users }) => {
    const picked = pickedUser();
    const crowd = users.length > MOST_TRAILS;
    const inView = users.filter((user) => holds(box, place(user.at)));
    const followed = users.filter((user) => !crowd || user.station === shown || user.id === picked);
    /** @type {(event: { handover: Handover }) => boolean} */
    const isFollowed = ({ handover: { user, from, to } }) =>
      !crowd || user === picked || from === shown || to === shown;
    const earlier = happened
      .slice(Math.max(0, index - trailFrames(replay)), index)
      .flat()
      .filter(isFollowed)
      .slice(-MOST_EARLIER_HANDOVERS);
    /** @type {SceneUser[][]} */
    const cells = stations.map(() => []);
    users.forEach((user) => cells[user.station].push(user));
    below.replaceChildren(
      ...trails(replay, index, followed, place, colours),
      ...cells.flatMap(cell),
      ...earlier.map((event) => handoverMark(event, false)),
      ...happened[index].map((event) => handoverMark(event, isFollowed(event))),
    );
    const small = inView.length > MOST_LARGE_DOTS;
    const dots = userMarks(inView, (user) => [...place(user.at), user.waiting], {
      colour: (user) => (crowd ? stationColour(user.station) : colours.of(user.id)),
      width,
      reserved: names,
      small,
    });
    // So many dots would bury the stations.
    below.append(...dots);
    above.replaceChildren(...dots.filter((dot) => !small || dot.matches(".served, .marked")));
  };
}
