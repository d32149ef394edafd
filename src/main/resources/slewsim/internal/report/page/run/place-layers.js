// A real place in the replay: its buildings, and the rays of the picked user, or else of those who are being served.
import { svg } from "../common/dom.js";
import { pickedUser } from "../run/picks.js";

/** How far a ray is drawn whose bends are not known. */
const STUB_PX = 40;

/** @type {WeakMap<GroundMap, SVGElement>} */
const drawnBuildings = new WeakMap();

/** From x and y in turn. @type {(flat: number[]) => number[][]} */
const pointsOf = (flat) => flat.flatMap((x, i) => (i % 2 ? [] : [[x, flat[i + 1]]]));

/** @type {(scene: Scene) => SceneUser[]} */
const usersWithRays = ({ users }) => users.filter(({ id, served }) => (pickedUser() ? id === pickedUser() : served));

/** The strongest ray is the boldest. @type {(relativeDb: number) => number} */
const boldness = (relativeDb) => 1 + relativeDb / 50;

/** A point 1 m from the station, towards where a ray comes from. @type {(station: Station, ray: Ray) => number[]} */
function pointTowards({ position_m: [x, y, z] }, [, azimuthDeg, elevationDeg]) {
  const [azimuth, elevation] = [azimuthDeg, elevationDeg].map((degrees) => (degrees * Math.PI) / 180);
  const level = Math.cos(elevation);
  return [x + level * Math.cos(azimuth), y + level * Math.sin(azimuth), z + Math.sin(elevation)];
}

/** @type {MapLayer} */
export function buildingLayer(_scene, map) {
  const { buildings } = map.replay;
  if (buildings && !drawnBuildings.has(map)) {
    const rings = buildings.flat().map((ring) => `M${pointsOf(ring).map(map.place).join(" ")}Z`);
    drawnBuildings.set(map, svg("path", { class: "buildings", d: rings.join("") }));
  }
  return drawnBuildings.get(map) ?? [];
}

/** @type {MapLayer} */
export function rayLayer(scene, { replay, place }) {
  return usersWithRays(scene).map(({ rays = [], station, at }) =>
    rays.map((ray) => {
      const [relativeDb, azimuthDeg, , bends] = ray;
      const mast = place(replay.stations[station].position_m);
      const d = bends ? `M${mast} ${[...pointsOf(bends), at].map(place).join(" ")}` : `M${mast}h${STUB_PX}`;
      const transform = bends ? "" : `rotate(${-azimuthDeg} ${mast})`;
      return svg("path", {
        class: "ray",
        d,
        transform,
        "stroke-width": 2 * boldness(relativeDb) ** 2,
        opacity: boldness(relativeDb),
      });
    }),
  );
}

/** @type {SkyLayer} */
export function arrivalLayer(scene, { station, towards }) {
  return usersWithRays(scene)
    .filter((user) => user.station === scene.shown)
    .map(({ rays = [], id }) =>
      rays.map((ray) => {
        const [cx, cy] = towards(pointTowards(station, ray));
        const title = svg(
          "title",
          {},
          ray[0] < 0 ? `A path of ${id}, ${-ray[0]} dB below its strongest` : `The strongest path of ${id}`,
        );
        return svg("circle", { class: "ray", cx, cy, r: 2 + 8 * boldness(ray[0]) ** 2, "stroke-width": 1.5 }, title);
      }),
    );
}
