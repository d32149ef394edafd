import { byId, html, reading, table } from "../common/dom.js";
import { counted, inUnit, percent, quantity, sharedUnit } from "../common/numbers.js";
import { swatch } from "../common/swatch.js";
import { pickRows, USER_PICKER } from "../run/picks.js";

/** @import { UserColours } from "../run/colours.js" */

/** The rows after these wait for a click. They are always printed, and the picked user's is always shown. */
const FIRST_USER_ROWS = 20;

/** @type {(run: Run, colours: UserColours) => void} */
export function showUserTable({ users, userCount, frameS }, colours) {
  const unit = sharedUnit(
    users.map((user) => user.meanRate),
    "bit/s",
  );
  const names = users.map(({ id }) => html("button", {}, swatch({ colour: colours.of(id) }), id));
  /** @type {(user: User, i: number) => Child[]} */
  const cells = (user, i) => [
    names[i],
    reading(user.id, user.meanRate, inUnit(user.meanRate, unit)),
    user.frames.toLocaleString("en-US"),
    percent(user.frames > 0 ? user.servedFrames / user.frames : null),
  ];
  byId("users").append(table(["User", "Mean rate", "Frames", "With a slot"], users.map(cells)));
  byId("users-note").textContent =
    `Over the time in which each user took part, in frames of ${quantity(frameS, "s")}. ` +
    "Pick a user to mark it in the charts and the replay." +
    (users.length < userCount ? ` These are the first ${users.length} of ${counted(userCount, "user")}.` : "");

  byId("users")
    .querySelectorAll("tbody tr")
    .forEach((row, i) => row.classList.toggle("further", i >= FIRST_USER_ROWS));
  pickRows(
    byId("users"),
    users.map(({ id }) => id),
    USER_PICKER,
  );
  offerAllRows(users.length);
}

/** @type {(count: number) => void} */
function offerAllRows(count) {
  const button = byId("all-users");
  /** @type {(all: boolean) => void} */
  const showAll = (all) => {
    byId("users").classList.toggle("all", all);
    button.ariaExpanded = String(all);
    button.textContent = all ? `Show only the first ${FIRST_USER_ROWS}` : `Show all ${counted(count, "user")}`;
  };
  button.hidden = count <= FIRST_USER_ROWS;
  button.addEventListener("click", () => showAll(button.ariaExpanded === "false"));
  showAll(false);
}
