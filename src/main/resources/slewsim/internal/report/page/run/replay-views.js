// Lays out the replay's map, its sky and its frame.
import { byId, resize } from "../common/dom.js";
import { frameView } from "../run/frame-view.js";
import { groundOf } from "../run/map-grid.js";
import { mapView } from "../run/map-view.js";
import { skyView } from "../run/sky-view.js";

/** @import { UserColours } from "../run/colours.js" */

/** @type {(width: number) => number} */
const squareHeight = (width) => Math.min(width, 420);

/** A network whose ground is this many times as wide as it is high, such as a road, gets a map across the page. */
const LONG_GROUND = 4;

/** One with more stations than this gets a larger map beside the sky. */
const MOST_STATIONS_ON_SMALL_MAP = 12;

/**
 * Returns what shows a scene in all three. They are drawn anew when the width or the station changes.
 * @type {(replay: Replay, colours: UserColours, onSeek: (share: number) => void) => View}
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
    resize(element, width, height);
    return { width, height };
  };
  /** @type {(shown: number) => View[]} */
  const layOut = (shown) => {
    const [map, sky, timeline] = [byId("ground"), byId("sky"), byId("timeline")];
    byId("sky-title").textContent = stations.length > 1 ? `The sky of ${stations[shown].id}` : "The array's sky";
    return [
      mapView(map, replay, colours, sized(map, mapHeight), ground),
      skyView(sky, replay, colours, sized(sky, squareHeight), shown),
      frameView(timeline, replay, colours, timeline.getBoundingClientRect().width, shown, onSeek),
    ];
  };

  /** @type {View[]} */
  let views = [];
  let laidOutFor = "";
  return (scene) => {
    const wanted = [byId("replay").clientWidth, scene.shown].join();
    if (wanted !== laidOutFor) {
      laidOutFor = wanted;
      views = layOut(scene.shown);
    }
    views.forEach((view) => view(scene));
  };
}
