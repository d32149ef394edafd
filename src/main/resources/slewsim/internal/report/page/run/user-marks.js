import { svg } from "../common/dom.js";
import { pickedUser, pickUser } from "../run/picked-user.js";

/** @import { UserColours } from "../run/user-colours.js" */

const MOST_NAMES = 12;
const NAME_GAP = 14;
const REACH_PX = 24;

/** @type {(a: TextLine, b: TextLine) => boolean} */
const overlap = (a, b) => Math.abs(a.y - b.y) < 12 && a.left < b.right && b.left < a.right;

/**
 * The users as dots, with a ring round the one being served and a disc behind the one picked. A user without a line of
 * sight is struck through. `place(user)` gives [x, y], and true after them for a hollow dot. A name stands on whichever
 * side is free, or is left out; in a crowd only the served and the picked have one.
 * `reserved` lists lines of text, as {y, left, right}, that names keep clear of.
 * @param {SceneUser[]} users
 * @param {(user: SceneUser) => Dot} place
 * @param {UserColours} colours
 * @param {number} width
 * @param {TextLine[]} reserved
 */
export function userMarks(users, place, colours, width, reserved = []) {
  const crowd = users.length > MOST_NAMES;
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
    const room = 7 * id.length;
    const sides = [
      { y, left: x + NAME_GAP, right: x + NAME_GAP + room, anchor: "start" },
      { y, left: x - NAME_GAP - room, right: x - NAME_GAP, anchor: "end" },
    ].filter((side) => side.left >= 0 && side.right <= width);
    const side = sides.find((box) => !taken.some((other) => overlap(box, other))) ?? (standsOut(user) && sides[0]);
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
      { class: `user${user.served ? " served" : ""}${user.id === picked ? " marked" : ""}`, "data-id": user.id },
      svg("title", {}, user.los ? user.id : `${user.id}, without a line of sight`),
      user.id === picked && svg("circle", { class: "disc", cx, cy, r: 12 }),
      svg("circle", { cx, cy, r: crowd ? 4 : 5, fill: hollow ? "#fff" : colour, stroke: hollow ? colour : "#fff" }),
      !user.los && svg("path", { class: "blocked", d: `M${cx - 6},${cy + 6}l12,-12` }),
      user.served && svg("circle", { class: "halo", cx, cy, r: 9 }),
      (standsOut(user) || !crowd) && name(user, cx, cy),
    );
  };
  return dots.map(mark).reverse();
}

/**
 * A click or a tap picks the nearest user in reach, or nobody. The view listens and not the dots, which are small and
 * are drawn anew at every instant of the replay.
 * @type {(view: SVGSVGElement) => void}
 */
export function pickUsersIn(view) {
  view.addEventListener("pointerup", ({ clientX, clientY, button }) => {
    /** @type {{ id: string | null, distance: number }} */
    let nearest = { id: null, distance: REACH_PX };
    for (const circle of view.querySelectorAll(".user circle")) {
      const { x, y, width, height } = circle.getBoundingClientRect();
      const distance = Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
      if (distance <= nearest.distance) {
        nearest = { id: circle.parentElement?.dataset.id ?? null, distance };
      }
    }
    if (button === 0) {
      pickUser(nearest.id);
    }
  });
}
