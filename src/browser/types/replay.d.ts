// The JSON that ReplayRecorder.java and ReplayFrame.java write.

type Triple = [x: number, y: number, z: number];

interface Replay {
  format: number;
  frame_s: number;
  cut_short: boolean;
  station: Station;
  frames: Frame[];
}

interface Station {
  position_m: Triple;
  axes: [x: Triple, y: Triple, normal: Triple];
  max_zenith_deg: number;
  half_power_deg: number;
  /** In the antenna's own axes. Without it, the beam is a cone of `half_power_deg`. */
  beam?: SkyRegion;
  /** In the array's axes. Without it, antennas reach `max_zenith_deg` all round. */
  reach?: SkyRegion;
  /** Whether one mount carries all antennas. */
  panel?: boolean;
}

interface SkyRegion {
  edge: number[][];
  inside: number[];
}

interface Frame {
  frame: number;
  time_s: number;
  mode: string;
  resolved: boolean;
  /** May be empty. */
  reason: string;
  bits: number;
  planned_bits: number;
  ideal_bits: number;
  users: { id: string; position_m: Triple; los?: boolean; leaves_s?: number }[];
  slots: Slot[];
  antennas: AntennaTrack[];
}

interface Slot {
  user: string;
  start_s: number;
  end_s: number;
  bits: number;
  planned_bits: number;
}

interface AntennaTrack {
  path: [timeS: number, uDeg: number, vDeg: number, rollDeg?: number][];
  busy: Busy[];
}

type Busy = [state: "turning" | "settling", fromS: number, toS: number];

// What scene.js makes of it, and the views draw.

interface Scene {
  index: number;
  frame: Frame;
  offsetS: number;
  timeS: number;
  served: string | undefined;
  users: SceneUser[];
  antennas: SceneAntenna[];
}

interface SceneUser {
  id: string;
  at: number[];
  served: boolean;
  los: boolean;
}

interface SceneAntenna {
  aim: number[];
  rollDeg: number;
  state: Busy[0] | "ready";
}

interface AntennaGroup extends SceneAntenna {
  count: number;
}

type View = (scene: Scene) => void;

type Dot = [x: number, y: number, hollow?: boolean];

interface TextLine {
  y: number;
  left: number;
  right: number;
}
