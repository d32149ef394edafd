import { svg } from "../common/dom.js";
import { pickedUser } from "../run/picks.js";

const MOST_NAMES = 12;

/** @type {(line: TextLine, taken: TextLine[]) => boolean} */
export const isFree = (line, taken) =>
  !taken.some((other) => Math.abs(line.y - other.y) < 12 && line.left < other.right && other.left < line.right);

/**
 * The users as dots, with a ring round each that is being served and a disc behind the one picked. A user without a line of
 * sight is struck through. `place(user)` gives [x, y], and true after them for a hollow dot. A name stands on whichever
 * side is free, or is left out; in a crowd only the served and the picked have one.
 * @type {(users: SceneUser[], place: (user: SceneUser) => Dot, look: UserLook) => SVGElement[]}
 */
export function userMarks(users, place, { colour: colourOf, span, reserved = [], small = false }) {
  const crowd = users.length > MOST_NAMES;
  const r = small ? 2.5 : crowd ? 4 : 5;
  const picked = pickedUser();
  /** @type {(user: SceneUser) => boolean} */
  const standsOut = (user) => user.served || user.id === picked;
  const dots = users
    .map((user) => ({ user, at: place(user) }))
    .sort((a, b) => Number(standsOut(b.user)) - Number(standsOut(a.user)));
  const taken = [...reserved, ...dots.map(({ at: [x, y] }) => ({ y, left: x - 6, right: x + 6 }))];

  /** @type {(user: SceneUser, x: number, y: number) => Child} */
  const name = (user, x, y) => {
    const { id } = user;
    const [room, gap] = [7 * id.length, id === picked ? 22 : 14];
    const sides = [
      { y, left: x + gap, right: x + gap + room, anchor: "start" },
      { y, left: x - gap - room, right: x - gap, anchor: "end" },
    ].filter((side) => side.left >= span[0] && side.right <= span[1]);
    const side = sides.find((box) => isFree(box, taken)) ?? (standsOut(user) && sides[0]);
    if (!side) {
      return null;
    }
    taken.push(side);
    return svg(
      "text",
      { class: "name", x: side.left > x ? side.left : side.right, y: y + 4, "text-anchor": side.anchor },
      id,
    );
  };
  /** @type {(dot: { user: SceneUser, at: Dot }) => SVGElement} */
  const mark = ({ user, at: [cx, cy, hollow] }) => {
    const colour = colourOf(user);
    return svg(
      "g",
      { class: `user${user.served ? " served" : ""}${user.id === picked ? " marked" : ""}`, "data-id": user.id },
      svg("title", {}, user.los ? user.id : `${user.id}, without a line of sight`),
      user.id === picked && svg("circle", { class: "disc", cx, cy, r: 12 }),
      svg("circle", { cx, cy, r, fill: hollow ? "#fff" : colour, stroke: hollow ? colour : "#fff" }),
      !user.los &&
        svg("path", {
          class: "blocked",
          "stroke-width": r / 2.5,
          d: `M${cx - r - 1},${cy + r + 1}l${2 * r + 2},${-2 * r - 2}`,
        }),
      user.served && svg("circle", { class: "halo", cx, cy, r: 9 }),
      (standsOut(user) || !crowd) && name(user, cx, cy),
    );
  };
  return dots.map(mark).reverse();
}
