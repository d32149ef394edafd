import { svg } from "../common/dom.js";

/** @import { UserColours } from "../run/colours.js" */

const TRAIL_S = 15;
const MOST_TRAIL_POINTS = 60;

/** How many frames back a trail goes. @type {(replay: Replay) => number} */
export const trailFrames = (replay) => Math.max(5, Math.round(TRAIL_S / replay.frame_s));

/**
 * Each user's recent positions, back to when it was last absent.
 * @type {(replay: Replay, index: number, users: SceneUser[], place: MapGrid["place"], colours: UserColours) => SVGElement[]}
 */
export function trails(replay, index, users, place, colours) {
  const frames = trailFrames(replay);
  const stride = Math.ceil(frames / MOST_TRAIL_POINTS);
  const paths = new Map(users.map((user) => [user.id, [user.at]]));
  const latest = index - (index % stride);
  for (let back = 0; back * stride <= Math.min(frames, latest); back++) {
    for (const user of replay.frames[latest - back * stride].users) {
      const path = paths.get(user.id);
      if (path?.length === back + 1) {
        path.push(user.position_m);
      }
    }
  }
  return [...paths].map(([id, points]) =>
    svg("polyline", { class: "trail", stroke: colours.of(id), points: points.map(place).join(" ") }),
  );
}
