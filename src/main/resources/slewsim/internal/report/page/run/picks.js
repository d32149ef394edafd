// The one user and the one station that the reader has picked. The tables, the charts and the replay all mark them.
import { address } from "../common/address.js";

const REACH_PX = 24;

export const pickedUser = () => address.get("user");

export const pickedStation = () => address.get("station");

/** The replay follows the picked user from station to station, until a station is picked. */
export const followedUser = () => (pickedStation() == null ? pickedUser() : null);

/** @type {Picker} */
export const USER_PICKER = {
  picked: pickedUser,
  pick: (id) => address.set(id == null ? { user: null } : { user: id, station: null }),
  watch: (mark) => address.watch(["user"], mark),
};

/** @type {Picker} */
export const STATION_PICKER = {
  picked: pickedStation,
  pick: (id) => address.set({ station: id }),
  watch: (mark) => address.watch(["station"], mark),
};

/** Returns what restores both picks to what they are now. */
export function rememberPicks() {
  const picks = { user: pickedUser(), station: pickedStation() };
  return () => address.set(picks);
}

/**
 * A click or a tap picks whoever the mark or the name under it stands for, or else the nearest user or station in reach,
 * or nobody. The view listens and not the marks, which are small and are drawn anew at every instant of the replay.
 * @type {(view: SVGSVGElement) => void}
 */
export function pickIn(view) {
  view.addEventListener("pointerup", ({ clientX, clientY, button, target }) => {
    if (button !== 0) {
      return;
    }
    const hit = /** @type {Element} */ (target).closest("g[data-id]");
    /** @type {{ mark: Element | null, distance: number }} */
    let nearest = { mark: hit, distance: REACH_PX };
    for (const shape of hit ? [] : view.querySelectorAll(".cell[data-id] path, .user circle")) {
      const { x, y, width, height } = shape.getBoundingClientRect();
      const distance = Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
      if (distance <= nearest.distance) {
        nearest = { mark: shape.parentElement, distance };
      }
    }
    const picker = nearest.mark?.matches(".cell") ? STATION_PICKER : USER_PICKER;
    picker.pick(nearest.mark?.getAttribute("data-id") ?? null);
  });
}

/**
 * Lets a click on a table's row pick what it names, or let go of it, and marks the picked row.
 * @type {(table: HTMLElement, ids: string[], picker: Picker) => void}
 */
export function pickRows(table, ids, picker) {
  const rows = [...table.querySelectorAll("tbody tr")];
  ids.forEach((id, i) => rows[i].addEventListener("click", () => picker.pick(id === picker.picked() ? null : id)));
  picker.watch(() =>
    ids.forEach((id, i) => {
      const marked = rows[i].classList.toggle("marked", id === picker.picked());
      rows[i].querySelector("button")?.setAttribute("aria-pressed", String(marked));
    }),
  );
}
