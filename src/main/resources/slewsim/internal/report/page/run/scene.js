// What a saved replay holds at an instant. Times inside a frame count from its start, in seconds.

/** @type {(from: number[], to: number[], share: number) => number[]} */
const between = (from, to, share) => from.map((value, i) => value + share * (to[i] - value));

/**
 * The users, who sends, and the antennas of the station `shown`, at `position`: the number of frames since the replay's
 * first.
 * @type {(replay: Replay, position: number, focus: Focus) => Scene}
 */
export function sceneAt(replay, position, { shown, zoom, followed }) {
  const index = Math.floor(position);
  const frame = replay.frames[index];
  const share = position - index;
  const offsetS = share * replay.frame_s;
  const later = new Map(replay.frames[index + 1]?.users.map((user) => [user.id, user.position_m]));
  const senders = frame.stations.map(({ slots }) =>
    slots.filter((slot) => slot.start_s <= offsetS && offsetS < slot.end_s).map((slot) => slot.user),
  );
  const served = senders[shown];
  const users = frame.users
    .filter((user) => offsetS <= (user.leaves_s ?? Infinity))
    .map(({ id, position_m: at, station, los = true, waiting = false, rays }) => ({
      id,
      at: between(at, later.get(id) ?? at, share),
      station,
      waiting,
      sending: senders[station].includes(id),
      served: served.includes(id),
      los,
      rays,
    }));
  /** @type {SceneAntenna[]} */
  const antennas = frame.stations[shown].antennas.map((antenna) => ({
    ...aimAt(antenna.path, offsetS),
    state: antenna.busy.find(([, fromS, toS]) => fromS <= offsetS && offsetS < toS)?.[0] ?? "ready",
  }));
  const centre = users.find(({ id }) => id === followed)?.at ?? replay.stations[shown].position_m;
  return { index, frame, offsetS, timeS: frame.time_s + offsetS, shown, zoom, centre, served, users, antennas };
}

/**
 * A path is a list of [time, u, v, roll], between which the antenna moves evenly, and rolls the short way round. Two at
 * one time make a jump.
 * @type {(path: AntennaTrack["path"], offsetS: number) => Omit<SceneAntenna, "state">}
 */
function aimAt(path, offsetS) {
  const last = Math.max(
    0,
    path.findLastIndex(([timeS]) => timeS <= offsetS),
  );
  const [fromS, fromU, fromV, fromRoll = 0] = path[last];
  const [toS, toU, toV, toRoll = 0] = path[last + 1] ?? path[last];
  const share = toS > fromS ? (offsetS - fromS) / (toS - fromS) : 0;
  const roll = toRoll - fromRoll - 360 * Math.round((toRoll - fromRoll) / 360);
  return { aim: between([fromU, fromV], [toU, toV], share), rollDeg: fromRoll + share * roll };
}
