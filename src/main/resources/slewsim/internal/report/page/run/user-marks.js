import { svg } from "../common/dom.js";

const MOST_NAMES = 12;
const NAME_GAP = 15;

/**
 * The users as dots, with a ring round the one being served. `place(user)` gives [x, y], and true after them for a
 * hollow dot. A name is left out where it would cover another, and in a crowd only the served user has one.
 */
export function userMarks(users, place, colours, width) {
  const named = [];
  const crowd = users.length > MOST_NAMES;
  const mark = (user) => {
    const [x, y, hollow] = place(user);
    const colour = colours.of(user.id);
    const room = 7 * user.id.length;
    const left = x + NAME_GAP + room > width ? x - NAME_GAP - room : x + NAME_GAP;
    const free = named.every((other) => Math.abs(other.y - y) > 12 || other.left > left + room || left > other.right);
    const showName = user.served || (!crowd && free);
    if (showName) {
      named.push({ y, left, right: left + room });
    }
    const anchor = left < x ? { x: x - NAME_GAP, "text-anchor": "end" } : { x: left };
    const dot = { cx: x, cy: y, r: crowd ? 4 : 5, fill: hollow ? "#fff" : colour, stroke: hollow ? colour : "#fff" };
    return svg(
      "g",
      { class: user.served ? "user served" : "user" },
      svg("title", {}, user.id),
      svg("circle", dot),
      user.served && svg("circle", { class: "halo", cx: x, cy: y, r: 9 }),
      showName && svg("text", { class: "name", y: y + 4, ...anchor }, user.id),
    );
  };
  return [...users].sort((a, b) => b.served - a.served).map(mark).reverse();
}
