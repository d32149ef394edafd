import { pickStation } from "../run/picked-station.js";
import { pickUser } from "../run/picked-user.js";

const REACH_PX = 24;

/**
 * A click or a tap picks the station under it, or else the nearest user or station in reach, or nobody. The view listens
 * and not the marks, which are small and are drawn anew at every instant of the replay.
 * @type {(view: SVGSVGElement) => void}
 */
export function pickIn(view) {
  view.addEventListener("pointerup", ({ clientX, clientY, button, target }) => {
    if (button !== 0) {
      return;
    }
    const hit = /** @type {Element} */ (target).closest(".cell");
    /** @type {{ mark: Element | null, distance: number }} */
    let nearest = { mark: hit, distance: REACH_PX };
    for (const shape of hit ? [] : view.querySelectorAll(".cell path, .user circle")) {
      const { x, y, width, height } = shape.getBoundingClientRect();
      const distance = Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
      if (distance <= nearest.distance) {
        nearest = { mark: shape.parentElement, distance };
      }
    }
    (nearest.mark?.matches(".cell") ? pickStation : pickUser)(nearest.mark?.getAttribute("data-id") ?? null);
  });
}
