// The JSON that ReplayRecorder.java writes.

type Triple = [x: number, y: number, z: number];

type SavedReplay = WrittenReplay | EarlierReplay;

interface SavedHeader {
  format: number;
  frame_s: number;
  cut_short: boolean;
  /** The rings of each, as x and y in turn. Courtyards run the other way round. */
  buildings?: number[][][];
}

/** How earlier releases stored the replay of a lone station. */
interface EarlierReplay extends SavedHeader {
  station: Pose & Sky;
  frames: (Pick<Frame, "frame" | "time_s"> & StationFrame & { users: Omit<FrameUser, "station">[] })[];
}

/** Elsewhere in it, a station is its index in `stations`. */
interface WrittenReplay extends SavedHeader {
  stations: (Pose & { id: string; band: string; policy: string; sky: number })[];
  skies: Sky[];
  frames: (Pick<Frame, "frame" | "time_s"> & {
    handovers: Handover[];
    users: [id: string, station: number, positionM: Triple, unusual?: Unusual][];
    stations: SavedStationFrame[];
  })[];
}

interface SavedStationFrame {
  mode: string;
  resolved?: boolean;
  reason?: string;
  bits: [delivered: number, planned: number, ideal: number];
  interference_db: number | null;
  slots: [user: string, startS: number, endS: number, bits: number, plannedBits: number][];
  /** Left out if they are as in the frame before. */
  antennas?: AntennaTrack[];
}

interface Pose {
  position_m: Triple;
  axes: [x: Triple, y: Triple, normal: Triple];
}

interface Sky {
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

/** What most users go without. */
interface Unusual {
  los?: boolean;
  leaves_s?: number;
  /** Whether a handover interrupts its service. Its station is then the new one. */
  waiting?: boolean;
  /** Its strongest paths, in a real place. */
  rays?: Ray[];
}

/** The angles are those at the station, in world axes. The bends, if they are known, are x and y in turn from the station on. */
type Ray = [relativeDb: number, azimuthDeg: number, elevationDeg: number, bends?: number[]];

interface Handover {
  user: string;
  from: number;
  to: number;
  /** By how much the new station was stronger; null if the old one heard nothing. */
  lead_db: number | null;
  ping_pong: boolean;
}

interface StationFrame {
  mode: string;
  resolved: boolean;
  /** May be empty. */
  reason: string;
  bits: number;
  planned_bits: number;
  ideal_bits: number;
  /** Over the noise; null if there is none. */
  interference_db?: number | null;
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

// What saved-replay.js makes of either form.

interface Replay extends Omit<SavedHeader, "format"> {
  stations: Station[];
  frames: Frame[];
}

interface Station extends Pose, Sky {
  id: string;
  band?: string;
  policy?: string;
}

interface Frame {
  frame: number;
  time_s: number;
  users: FrameUser[];
  handovers: PlacedHandover[];
  stations: StationFrame[];
}

interface PlacedHandover extends Handover {
  position_m: Triple;
}

interface FrameUser extends Unusual {
  id: string;
  position_m: Triple;
  station: number;
}

// What scene.js makes of it, and the views draw.

interface Focus {
  shown: number;
  zoom: number;
  followed: string | null;
}

interface Scene {
  index: number;
  frame: Frame;
  offsetS: number;
  timeS: number;
  /** The station whose antennas these are, and that serves `served`. */
  shown: number;
  served: string[];
  zoom: number;
  /** What the map zooms in on: the followed user, or else the shown station. */
  centre: number[];
  users: SceneUser[];
  antennas: SceneAntenna[];
}

interface SceneUser {
  id: string;
  at: number[];
  station: number;
  waiting: boolean;
  /** To any station. */
  sending: boolean;
  /** By the station that is shown. */
  served: boolean;
  los: boolean;
  rays?: Ray[];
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

/** A layer draws one kind of thing, anew for every scene. */
type MapLayer = (scene: Scene, map: GroundMap) => Child;
type SkyLayer = (scene: Scene, sky: SkyMap) => Child;

interface Drawn {
  replay: Replay;
  colours: import("../../main/resources/slewsim/internal/report/page/run/colours.js").UserColours;
}

/** The same object until the map is moved, zoomed or resized. */
interface GroundMap extends Drawn, Pick<MapGrid, "box" | "place"> {
  wedges: Wedge[];
  /** Of the stations. */
  marks: SVGElement[];
  names: TextLine[];
}

interface SkyMap extends Drawn {
  station: Station;
  width: number;
  /** Where an aim is drawn. */
  place: (aim: number[]) => Pair;
  /** Where the direction to a point of the world is drawn; hollow if that is beyond the rim. */
  towards: (point: number[]) => Dot;
  /** A region's outline, as an SVG path. */
  area: (region: SkyRegion) => string;
}

type Dot = [x: number, y: number, hollow?: boolean];

interface TextLine {
  y: number;
  left: number;
  right: number;
}

interface UserLook {
  colour: (user: SceneUser) => string;
  /** The left and right edges that names keep within. */
  span: Pair;
  /** Lines of text that names keep clear of. */
  reserved?: TextLine[];
  /** For hundreds of users. */
  small?: boolean;
}

interface Size {
  width: number;
  height: number;
}

interface Box extends Size {
  x: number;
  y: number;
}

interface MapOptions {
  /** The fewest pixels between the ground and the map's edge, when it shows all. */
  margin?: number;
  zoom?: number;
  centre?: number[];
}

interface MapGrid {
  box: Box;
  grid: SVGElement;
  place: (at: number[]) => Pair;
}

/** A station on the map. Angles are in radians, from east towards north; lines to its users start at `centre`. */
interface Wedge {
  mast: Pair;
  centre: Pair;
  heading: number;
  width: number;
  radius: number;
  /** Whether it has its mast to itself. */
  alone: boolean;
}
