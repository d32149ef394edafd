import { svg } from "../common/dom.js";

/** @import { UserColours } from "../run/user-colours.js" */

const MOST_NAMES = 12;
const NAME_GAP = 14;

/** @type {(a: TextLine, b: TextLine) => boolean} */
const overlap = (a, b) => Math.abs(a.y - b.y) < 12 && a.left < b.right && b.left < a.right;

/**
 * The users as dots, with a ring round the one being served. `place(user)` gives [x, y], and true after them for a
 * hollow dot. A name stands on whichever side is free, or is left out; in a crowd only the served user has one.
 * `reserved` lists lines of text, as {y, left, right}, that names keep clear of.
 * @param {SceneUser[]} users
 * @param {(user: SceneUser) => Dot} place
 * @param {UserColours} colours
 * @param {number} width
 * @param {TextLine[]} reserved
 */
export function userMarks(users, place, colours, width, reserved = []) {
  const crowd = users.length > MOST_NAMES;
  const dots = users
    .map((user) => ({ user, at: place(user) }))
    .sort((a, b) => Number(b.user.served) - Number(a.user.served));
  const taken = [...reserved, ...dots.map(({ at: [x, y] }) => ({ y, left: x - 6, right: x + 6 }))];

  /** @type {(user: SceneUser, x: number, y: number) => Child} */
  const name = ({ id, served }, x, y) => {
    const room = 7 * id.length;
    const sides = [
      { y, left: x + NAME_GAP, right: x + NAME_GAP + room, anchor: "start" },
      { y, left: x - NAME_GAP - room, right: x - NAME_GAP, anchor: "end" },
    ].filter((side) => side.left >= 0 && side.right <= width);
    const side = sides.find((box) => !taken.some((other) => overlap(box, other))) ?? (served && sides[0]);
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
    const colour = colours.of(user.id);
    return svg(
      "g",
      { class: user.served ? "user served" : "user" },
      svg("title", {}, user.id),
      svg("circle", { cx, cy, r: crowd ? 4 : 5, fill: hollow ? "#fff" : colour, stroke: hollow ? colour : "#fff" }),
      user.served && svg("circle", { class: "halo", cx, cy, r: 9 }),
      (user.served || !crowd) && name(user, cx, cy),
    );
  };
  return dots.map(mark).reverse();
}
