// Lays out the replay's map, its sky and its frame.
import { byId } from "../common/dom.js";
import { frameView } from "../run/frame-view.js";
import { groundView } from "../run/ground-view.js";
import { groundOf } from "../run/map-grid.js";
import { networkView } from "../run/network-view.js";
import { skyView } from "../run/sky-view.js";

/** @import { UserColours } from "../run/user-colours.js" */

/** @type {(width: number) => number} */
const squareHeight = (width) => Math.min(width, 420);

/** A network whose ground is this many times as wide as it is high, such as a road, gets a map across the page. */
const LONG_GROUND = 4;

/** One with more stations than this gets a larger map beside the sky. */
const MOST_STATIONS_ON_SMALL_MAP = 12;

/**
 * Returns what shows a scene in all three. They are drawn anew when the width, the station or the map's zoom changes.
 * @type {(replay: Replay, colours: UserColours, onSeek: (share: number) => void) => (scene: Scene, zoom: number) => void}
 */
export function replayViews(replay, colours, onSeek) {
  const { stations } = replay;
  const ground = groundOf(replay);
  const [across, up] = ground.map(([least, most]) => Math.max(most - least, 5));
  const wide = stations.length > 2 && across > LONG_GROUND * up;
  const large = !wide && stations.length > MOST_STATIONS_ON_SMALL_MAP;
  byId("replay").classList.toggle("wide-map", wide);
  byId("replay").classList.toggle("large-map", large);
  /** @type {(width: number) => number} */
  const mapHeight = (width) => (wide ? Math.max((width * up) / across, 220) : large ? width : squareHeight(width));

  /** @type {(element: SVGSVGElement, heightAt: (width: number) => number) => Size} */
  const sized = (element, heightAt) => {
    const width = /** @type {HTMLElement} */ (element.parentElement).clientWidth;
    const height = Math.round(heightAt(width));
    element.setAttribute("height", String(height));
    return { width, height };
  };
  /** @type {(shown: number, zoom: number) => View[]} */
  const layOut = (shown, zoom) => {
    const [map, sky, timeline] = [byId("ground"), byId("sky"), byId("timeline")];
    const size = sized(map, mapHeight);
    byId("sky-title").textContent = stations.length > 1 ? `The sky of ${stations[shown].id}` : "The array's sky";
    return [
      stations.length > 1
        ? networkView(map, replay, colours, size, { ground, shown, zoom })
        : groundView(map, replay, colours, size),
      skyView(sky, replay, colours, sized(sky, squareHeight), shown),
      frameView(timeline, replay, colours, timeline.getBoundingClientRect().width, shown, onSeek),
    ];
  };

  /** @type {View[]} */
  let views = [];
  let laidOutFor = "";
  return (scene, zoom) => {
    const wanted = [byId("replay").clientWidth, scene.shown, zoom].join();
    if (wanted !== laidOutFor) {
      laidOutFor = wanted;
      views = layOut(scene.shown, zoom);
    }
    views.forEach((view) => view(scene));
  };
}
