// The one station that the reader has picked. The replay shows its sky and its slots; tables and charts mark it.
import { address } from "../common/address.js";

const STATION_PALETTE = ["#0072b2", "#d55e00", "#009e73", "#aa4499", "#8c6d31", "#332288", "#7a8a1f"];

export const pickedStation = () => address.get("station");

/** Null picks none. @type {(id: string | null) => void} */
export const pickStation = (id) => address.set({ station: id });

/** Calls `mark` now, and whenever another is picked. @type {(mark: () => void) => void} */
export const watchPickedStation = (mark) => address.watch(["station"], mark);

/** By its index in the scenario. @type {(station: number) => string} */
export const stationColour = (station) => STATION_PALETTE[station % STATION_PALETTE.length];
