import { svg } from "../common/dom.js";
import { groundOf, mapGrid } from "../run/map-grid.js";
import { trails } from "../run/trails.js";
import { userMarks } from "../run/user-marks.js";

/** @import { UserColours } from "../run/user-colours.js" */

/**
 * Draws the map of a lone station and its users into `element`, and returns what shows a scene on it.
 * @type {(element: SVGSVGElement, replay: Replay, colours: UserColours, size: Size) => View}
 */
export function groundView(element, replay, colours, { width, height }) {
  const { grid, place } = mapGrid(groundOf(replay), width, height);
  const [station] = replay.stations;
  const [x1, y1] = place(station.position_m);
  const normal = station.axes[2];
  const nameBox = { y: y1 + (normal[1] < -0.3 ? -14 : 15), left: x1 - 18, right: x1 + 18 };
  const moving = svg("g", {});
  element.replaceChildren(
    grid,
    svg("line", { class: "station", x1, y1, x2: x1 + 22 * normal[0], y2: y1 - 22 * normal[1] }),
    svg("rect", { class: "station", x: x1 - 4, y: y1 - 4, width: 8, height: 8 }),
    moving,
    svg("text", { class: "name", x: x1, y: nameBox.y + 4, "text-anchor": "middle" }, station.id),
  );

  /** @type {(at: Pair) => SVGElement} */
  const link = ([x2, y2]) => svg("line", { class: "link", x1, y1, x2, y2 });
  return ({ index, users }) =>
    moving.replaceChildren(
      ...trails(replay, index, users, place, colours),
      ...users.filter((user) => user.served).map((user) => link(place(user.at))),
      ...userMarks(users, (user) => place(user.at), {
        colour: (user) => colours.of(user.id),
        width,
        reserved: [nameBox],
      }),
    );
}
