// Unpacks replay.json into what the views draw.

/** @type {(saved: SavedReplay) => Replay} */
export function unpacked(saved) {
  const { frame_s, cut_short, buildings } = saved;
  return { frame_s, cut_short, buildings, ...("station" in saved ? ofEarlier(saved) : ofWritten(saved)) };
}

/** Earlier releases stored a lone station in this form. @type {(saved: EarlierReplay) => Pick<Replay, "stations" | "frames">} */
function ofEarlier({ station, frames }) {
  return {
    stations: [{ id: "array", ...station }],
    frames: frames.map(({ frame, time_s, users, ...own }) => ({
      frame,
      time_s,
      users: users.map((user) => ({ ...user, station: 0 })),
      handovers: [],
      stations: [own],
    })),
  };
}

/** @type {(saved: WrittenReplay) => Pick<Replay, "stations" | "frames">} */
function ofWritten({ stations, skies, frames }) {
  /** Each station's, as last written. @type {AntennaTrack[][]} */
  const tracks = [];
  /** @type {(saved: SavedStationFrame, s: number) => StationFrame} */
  const stationFrame = ({ resolved = false, reason = "", bits, slots, antennas, ...rest }, s) => {
    tracks[s] = antennas ?? tracks[s];
    return {
      ...rest,
      resolved,
      reason,
      bits: bits[0],
      planned_bits: bits[1],
      ideal_bits: bits[2],
      slots: slots.map(([user, start_s, end_s, bits, planned_bits]) => ({ user, start_s, end_s, bits, planned_bits })),
      antennas: tracks[s],
    };
  };
  return {
    stations: stations.map(({ sky, ...station }) => ({ ...station, ...skies[sky] })),
    frames: frames.map((frame) => ({
      ...frame,
      users: frame.users.map(([id, station, position_m, unusual]) => ({ id, station, position_m, ...unusual })),
      handovers: frame.handovers.map((handover) => ({
        ...handover,
        position_m: frame.users.find(([id]) => id === handover.user)?.[2] ?? stations[handover.to].position_m,
      })),
      stations: frame.stations.map(stationFrame),
    })),
  };
}
