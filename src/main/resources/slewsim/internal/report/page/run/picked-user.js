// The one user whom the reader has picked. The table, the chart of users and the replay all mark it.
import { address } from "../common/address.js";

export const pickedUser = () => address.get("user");

/** Null picks nobody. @type {(id: string | null) => void} */
export const pickUser = (id) => address.set({ user: id });

/** Calls `mark` now, and whenever another is picked. @type {(mark: () => void) => void} */
export const watchPickedUser = (mark) => address.watch(["user"], mark);
