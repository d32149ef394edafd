import { address } from "../common/address.js";
import { byId, html } from "../common/dom.js";
import { clamp } from "../common/numbers.js";
import { followedUser, pickedStation, STATION_PICKER } from "../run/picks.js";

const MOST_MAP_ZOOM = 256;

/** Which station the replay shows, and how closely its map looks, with the controls that choose both. */
export class MapFocus {
  #stations;
  #shown = 0;

  /** @param {Station[]} stations */
  constructor(stations) {
    this.#stations = stations;
    byId("station").append(...stations.map(({ id }) => html("option", { value: id }, id)));
    byId("station").addEventListener("change", () => STATION_PICKER.pick(byId("station").value));
    byId("map-in").addEventListener("click", () => this.#zoomTo(2 * this.zoom));
    byId("map-out").addEventListener("click", () => this.#zoomTo(this.zoom / 2));
    address.watch(["map"], () => {
      byId("map-in").ariaDisabled = String(this.zoom === MOST_MAP_ZOOM);
      byId("map-out").ariaDisabled = String(this.zoom === 1);
    });
  }

  get zoom() {
    return clamp(address.number("map", 1), 1, MOST_MAP_ZOOM);
  }

  /**
   * It shows the picked station; without one, the followed user's; without either, the last one shown.
   * @param {Frame} frame @returns {Focus}
   */
  in(frame) {
    const [station, followed] = [pickedStation(), followedUser()];
    const picked = this.#stations.findIndex(({ id }) => id === station);
    this.#shown = picked >= 0 ? picked : (frame.users.find(({ id }) => id === followed)?.station ?? this.#shown);
    if (byId("station").selectedIndex !== this.#shown) {
      byId("station").selectedIndex = this.#shown;
    }
    return { shown: this.#shown, zoom: this.zoom, followed };
  }

  /** @param {number} zoom */
  #zoomTo(zoom) {
    address.set({ map: zoom > 1 ? String(Math.min(zoom, MOST_MAP_ZOOM)) : null });
  }
}
