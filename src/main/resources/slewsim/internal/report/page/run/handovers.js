// The replay's list of a frame's handovers, and its buttons that go from one such frame to the next: of the
// followed user's handovers, if there is such a user.
import { byId, html } from "../common/dom.js";
import { counted, rounded } from "../common/numbers.js";
import { followedUser, USER_PICKER } from "../run/picks.js";

/** @import { Player } from "../run/player.js" */

/** @type {(handover: Handover, stations: Station[]) => string} */
export const handoverText = ({ user, from, to, lead_db: leadDb, ping_pong: pingPong }, stations) =>
  `${user} from ${stations[from].id} to ${stations[to].id}` +
  (leadDb == null ? "" : `, ${rounded(leadDb, 3)} dB stronger`) +
  (pingPong ? " (a ping-pong)" : "");

/** Returns what shows a scene's handovers. @type {(replay: Replay, player: Player) => View} */
export function handoverView({ frames, stations }, player) {
  const [back, on] = [byId("previous-handover"), byId("next-handover")];
  let listed = -1;
  /** @type {string | null} */
  let followed = null;
  /** @type {(handover: Handover) => boolean} */
  const counts = ({ user }) => followed == null || user === followed;
  const indices = () => frames.flatMap((frame, index) => (frame.handovers.some(counts) ? [index] : []));
  const before = () => indices().findLast((index) => index < listed);
  const after = () => indices().find((index) => index > listed);
  back.addEventListener("click", () => player.pick(before() ?? player.position));
  on.addEventListener("click", () => player.pick(after() ?? player.position));
  /** @type {(handover: Handover) => HTMLElement} */
  const item = (handover) =>
    html("li", {}, html("button", { click: () => USER_PICKER.pick(handover.user) }, handoverText(handover, stations)));
  return ({ index, frame }) => {
    if (index !== listed || followed !== followedUser()) {
      listed = index;
      followed = followedUser();
      byId("handover-of").textContent = followed == null ? "Handover" : `Handover of ${followed}`;
      // Not `disabled`, which would take the keyboard's focus away at the last handover.
      back.ariaDisabled = String(before() == null);
      on.ariaDisabled = String(after() == null);
      const { length } = frame.handovers;
      byId("handovers-title").textContent =
        `${length === 0 ? "No handover" : counted(length, "handover")} as frame ${frame.frame} starts`;
      byId("handovers").replaceChildren(
        ...frame.handovers.toSorted((a, b) => Number(counts(b)) - Number(counts(a))).map(item),
      );
    }
  };
}
