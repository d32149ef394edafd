// Joins the replay's player, its views and the charts' playhead.
import { address } from "../common/address.js";
import { byId, html, onWidth } from "../common/dom.js";
import { counted, rounded } from "../common/numbers.js";
import { handoverView } from "../run/handovers.js";
import { MapFocus } from "../run/map-focus.js";
import { pickedUser, pickIn } from "../run/picks.js";
import { Player } from "../run/player.js";
import { replayViews } from "../run/replay-views.js";
import { sceneAt } from "../run/scene.js";

/** @import { TimeAxis } from "../run/time-axis.js" */
/** @import { UserColours } from "../run/colours.js" */

/** @type {(run: Run, replay: Replay | null, axis: TimeAxis, colours: UserColours) => void} */
export function showReplay(run, replay, axis, colours) {
  byId("window").textContent = windowNote(run);
  if (!replay?.frames.length) {
    byId("replay").hidden = true;
    axis.onPick = () => (byId("picked").textContent = "This report has no replay.");
    return;
  }

  byId("ray-key").hidden = !replay.frames.some((frame) => frame.users.some((user) => user.rays));
  byId("blocked-key").hidden = !replay.frames.some((frame) => frame.users.some((user) => user.los === false));

  const networked = replay.stations.length > 1;
  byId("replay").classList.toggle("network", networked);
  const focus = new MapFocus(replay.stations);

  /** The frame that the replay was at when the note on a pick was written. The note goes when the replay leaves it. */
  let notedAt = -1;
  const player = new Player(replay, (position) => {
    const scene = sceneAt(replay, position, focus.in(replay.frames[Math.floor(position)]));
    showViews(scene);
    showHandovers?.(scene);
    axis.showPlayhead(scene.timeS);
    showCaption(caption(scene, replay));
    if (scene.index !== notedAt) {
      notedAt = -1;
      byId("picked").replaceChildren();
    }
  });
  const showViews = replayViews(replay, colours, (share) => player.pick(Math.floor(player.position) + share));
  const showHandovers = networked ? handoverView(replay, player) : null;
  onWidth(byId("replay"), () => {
    byId("now").style.minHeight = "";
    player.redraw();
  });
  player.followAddress();
  address.watch(["user", "station", "map"], () => player.redraw());
  [byId("ground"), byId("sky")].forEach(pickIn);

  axis.rememberFrame = () => {
    const resume = player.remember();
    return () => {
      resume();
      byId("picked").replaceChildren();
    };
  };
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

/** It keeps the height of its longest text, so that the views below stand still. @type {(parts: (Node | string)[]) => void} */
function showCaption(parts) {
  const now = byId("now");
  now.replaceChildren(...parts);
  now.style.minHeight = `${now.getBoundingClientRect().height}px`;
}

/** @type {(scene: Scene, replay: Replay) => (Node | string)[]} */
function caption({ timeS, shown, served, users, antennas }, { frame_s: frameS, stations }) {
  const station = stations[shown];
  const picked = pickedUser();
  const pickedNow = users.find(({ id }) => id === picked);
  const ready = antennas.filter((antenna) => antenna.state === "ready").length;
  const blocked = users.filter((user) => user.station === shown && !user.los).length;
  return [
    html("b", {}, `${timeS.toFixed(Math.max(0, 2 - Math.floor(Math.log10(frameS))))} s`),
    stations.length > 1 ? ` · at ${station.id}` : "",
    ` · ${served.length === 0 ? "nobody is sending" : `serving ${served.join(", ")}`}`,
    station.panel
      ? ` · the panel is ${antennas[0].state}`
      : ` · ${ready} of ${counted(antennas.length, "antenna")} ready`,
    blocked === 0 ? "" : ` · ${counted(blocked, "user")} without a line of sight`,
    picked == null || pickedNow ? "" : ` · ${picked} is absent`,
    pickedNow?.waiting ? ` · ${picked} waits for its handover to end` : "",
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
