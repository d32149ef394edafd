// The one user whom the reader has picked. The table, the chart of users and the replay all mark it.
import { address } from "../common/address.js";

export const pickedUser = () => address.get("user");

/**
 * Null picks nobody. Picking a user lets go of the picked station, so that the replay follows the user.
 * @type {(id: string | null) => void}
 */
export const pickUser = (id) => address.set(id == null ? { user: null } : { user: id, station: null });

/** Calls `mark` now, and whenever another is picked. @type {(mark: () => void) => void} */
export const watchPickedUser = (mark) => address.watch(["user"], mark);

/** @type {Picker} */
export const USER_PICKER = { picked: pickedUser, pick: pickUser, watch: watchPickedUser };
