// Joins the replay's player, its three views and the charts' playhead.
import { byId, html, onWidth } from "../common/dom.js";
import { counted, rounded } from "../common/numbers.js";
import { frameView } from "../run/frame-view.js";
import { groundView } from "../run/ground-view.js";
import { pickedUser, watchPickedUser } from "../run/picked-user.js";
import { Player } from "../run/player.js";
import { sceneAt } from "../run/scene.js";
import { skyView } from "../run/sky-view.js";
import { pickUsersIn } from "../run/user-marks.js";

/** @import { TimeAxis } from "../run/time-axis.js" */
/** @import { UserColours } from "../run/user-colours.js" */

/** @type {(run: Run, axis: TimeAxis, colours: UserColours) => void} */
export function showReplay(run, axis, colours) {
  const { replay } = run;
  byId("window").textContent = windowNote(run);
  if (!replay?.frames.length) {
    byId("replay").hidden = true;
    axis.onPick = () => (byId("picked").textContent = "This report has no replay.");
    return;
  }

  byId("blocked-key").hidden = !replay.frames.some((frame) => frame.users.some((user) => user.los === false));

  /** @type {View[]} */
  let views = [];
  /** The frame that the replay was at when the note on a pick was written. The note goes when the replay leaves it. */
  let notedAt = -1;
  const player = new Player(replay, (position) => {
    const scene = sceneAt(replay, position);
    views.forEach((view) => view(scene));
    axis.showPlayhead(scene.timeS);
    byId("now").replaceChildren(...caption(scene, replay));
    if (scene.index !== notedAt) {
      notedAt = -1;
      byId("picked").replaceChildren();
    }
  });
  /** @type {(width: number) => void} */
  const layOut = (width) => {
    /** @type {(view: typeof groundView, element: SVGSVGElement) => View} */
    const square = (view, element) => {
      const side = /** @type {HTMLElement} */ (element.parentElement).clientWidth;
      const height = Math.min(side, 420);
      element.setAttribute("height", String(height));
      return view(element, replay, colours, side, height);
    };
    /** @type {(share: number) => void} */
    const seekInFrame = (share) => player.pick(Math.floor(player.position) + share);
    views = [
      square(groundView, byId("ground")),
      square(skyView, byId("sky")),
      frameView(byId("timeline"), replay, colours, width, seekInFrame),
    ];
    player.redraw();
  };
  layOut(byId("replay").clientWidth);
  onWidth(byId("replay"), layOut);
  player.followAddress();
  watchPickedUser(() => player.redraw());
  [byId("ground"), byId("sky")].forEach(pickUsersIn);

  axis.onPick = (frame) => {
    const position = frame - replay.frames[0].frame;
    if (replay.frames[position]) {
      player.pick(position);
      const link = html("button", { click: () => byId("replay-section").scrollIntoView() }, "the replay");
      byId("picked").replaceChildren(`Frame ${frame} is in `, link, ".");
    } else {
      player.stop();
      const fromS = rounded(frame * run.frameS, 12);
      byId("picked").textContent = `Frame ${frame} is outside the replay. To see it, run again with --replay ${fromS}.`;
    }
    notedAt = Math.floor(player.position);
  };
}

/** @type {(scene: Scene, replay: Replay) => (Node | string)[]} */
function caption({ timeS, served, users, antennas }, { frame_s: frameS, station }) {
  const picked = pickedUser();
  const ready = antennas.filter((antenna) => antenna.state === "ready").length;
  const blocked = users.filter((user) => !user.los).length;
  return [
    html("b", {}, `${timeS.toFixed(Math.max(0, 2 - Math.floor(Math.log10(frameS))))} s`),
    ` · ${served == null ? "nobody is sending" : `serving ${served}`}`,
    station.panel
      ? ` · the panel is ${antennas[0].state}`
      : ` · ${ready} of ${counted(antennas.length, "antenna")} ready`,
    blocked === 0 ? "" : ` · ${counted(blocked, "user")} without a line of sight`,
    picked == null || users.some(({ id }) => id === picked) ? "" : ` · ${picked} is absent`,
  ];
}

/** @type {(run: Run) => string} */
function windowNote({ replay, frames, frameS }) {
  if (!replay) {
    return "No replay was saved with these results. To see one, run the scenario again without --no-report.";
  }
  const choose = "Choose the window with run --replay FROM:TO, in seconds.";
  if (replay.frames.length === 0) {
    return replay.cut_short
      ? "One frame of this run is too large to replay."
      : `No frame lies in the replay's window. ${choose}`;
  }
  const [first, last] = [replay.frames[0].frame, replay.frames[replay.frames.length - 1].frame];
  const kept =
    `The replay keeps frames ${first} to ${last} of the run's ${frames.toLocaleString("en-US")}, from ` +
    `${rounded(first * frameS, 10)} s to ${rounded((last + 1) * frameS, 10)} s` +
    (replay.cut_short ? ": as many as the page has room for." : ".");
  return replay.frames.length < frames ? `${kept} ${choose}` : "";
}
