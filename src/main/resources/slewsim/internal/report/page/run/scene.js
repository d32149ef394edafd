// What a saved replay holds at an instant. Times inside a frame count from its start, in seconds.

/** @type {(from: number[], to: number[], share: number) => number[]} */
const between = (from, to, share) => from.map((value, i) => value + share * (to[i] - value));

/**
 * The users, the antennas and who is served, at `position`: the number of frames since the replay's first.
 * @type {(replay: Replay, position: number) => Scene}
 */
export function sceneAt(replay, position) {
  const index = Math.min(Math.floor(position), replay.frames.length - 1);
  const frame = replay.frames[index];
  const share = position - index;
  const offsetS = share * replay.frame_s;
  const later = new Map(replay.frames[index + 1]?.users.map((user) => [user.id, user.position_m]));
  const served = frame.slots.find((slot) => slot.start_s <= offsetS && offsetS < slot.end_s)?.user;
  const users = frame.users
    .filter((user) => offsetS <= (user.leaves_s ?? Infinity))
    .map(({ id, position_m: at }) => ({ id, at: between(at, later.get(id) ?? at, share), served: id === served }));
  /** @type {SceneAntenna[]} */
  const antennas = frame.antennas.map((antenna) => ({
    aim: aimAt(antenna.path, offsetS),
    state: antenna.busy.find(([, fromS, toS]) => fromS <= offsetS && offsetS < toS)?.[0] ?? "ready",
  }));
  return { index, frame, offsetS, timeS: frame.time_s + offsetS, served, users, antennas };
}

/**
 * A path is a list of [time, u, v], between which the boresight moves evenly. Two at one time make a jump.
 * @type {(path: AntennaTrack["path"], offsetS: number) => number[]}
 */
function aimAt(path, offsetS) {
  const last = Math.max(
    0,
    path.findLastIndex(([timeS]) => timeS <= offsetS),
  );
  const [fromS, ...from] = path[last];
  const [toS, ...to] = path[last + 1] ?? path[last];
  return toS > fromS ? between(from, to, (offsetS - fromS) / (toS - fromS)) : from;
}
