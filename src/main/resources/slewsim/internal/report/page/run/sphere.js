// Directions, and their places on a flat map of the sphere. A direction's aim is [u, v]: its angle from the array's
// normal, in degrees, along the array's X and Y. So the normal is at 0, the array's own plane at 90, and its back at 180.

const DEGREE = Math.PI / 180;
const CONE_CORNERS = 48;
const LONGEST_SIDE_DEG = 6;
const MOST_HALVINGS = 10;

/** @type {(a: number[], b: number[]) => number} */
export const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** @type {(weights: number[], vectors: number[][]) => number[]} */
const mix = (weights, vectors) => [0, 1, 2].map((i) => weights.reduce((sum, w, k) => sum + w * vectors[k][i], 0));

/** @type {(angle: number) => Pair} */
const sinCos = (angle) => [Math.sin(angle), Math.cos(angle)];

/** @type {(direction: number[]) => Pair} */
export function aimOf([x, y, z]) {
  const zenith = Math.atan2(Math.hypot(x, y), z) / DEGREE;
  const azimuth = Math.atan2(y, x);
  return [zenith * Math.cos(azimuth), zenith * Math.sin(azimuth)];
}

/**
 * The directions within `degrees` of a boresight, in the antenna's own axes.
 * @type {(degrees: number) => SkyRegion}
 */
export function cone(degrees) {
  const [sinW, cosW] = sinCos(Math.min(degrees, 179) * DEGREE);
  const edge = Array.from({ length: CONE_CORNERS }, (_, i) => {
    const [sinT, cosT] = sinCos((2 * Math.PI * i) / CONE_CORNERS);
    return [cosW, sinW * cosT, sinW * sinT];
  });
  return { edge, inside: [1, 0, 0] };
}

/**
 * A region in an antenna's own axes (forward, left and up), in the array's. The roll counts from the axes that the
 * antenna would have if it had turned the shortest way from rest, and takes its left towards its up.
 * @type {(region: SkyRegion, aim: number[], rollDeg: number) => SkyRegion}
 */
export function turned({ edge, inside }, [u, v], rollDeg) {
  const azimuth = Math.atan2(v, u);
  const [sinZ, cosZ] = sinCos(Math.hypot(u, v) * DEGREE);
  const [sinA, cosA] = sinCos(azimuth);
  const [sinR, cosR] = sinCos(rollDeg * DEGREE - azimuth);
  const across = [
    [-sinA, cosA, 0],
    [-cosZ * cosA, -cosZ * sinA, sinZ],
  ];
  const axes = [[sinZ * cosA, sinZ * sinA, cosZ], mix([cosR, sinR], across), mix([-sinR, cosR], across)];
  return { edge: edge.map((corner) => mix(corner, axes)), inside: mix(inside, axes) };
}

/**
 * A region's edge as aims. A region that holds the array's back lies outside that line, and not inside it.
 * @type {(region: SkyRegion) => { aims: Pair[], outside: boolean }}
 */
export function outline({ edge, inside }) {
  const aims = edge.flatMap((corner, i) => arc(corner, edge[(i + 1) % edge.length], MOST_HALVINGS));
  return { aims, outside: !encloses(aims, aimOf(inside)) };
}

/**
 * The aims along an arc, without its end. The map stretches arcs near the array's back, which so need more points.
 * @type {(from: number[], to: number[], halvings: number) => Pair[]}
 */
function arc(from, to, halvings) {
  const [start, end] = [aimOf(from), aimOf(to)];
  if (halvings === 0 || Math.hypot(end[0] - start[0], end[1] - start[1]) <= LONGEST_SIDE_DEG) {
    return [start];
  }
  const middle = mix([1 / Math.hypot(...from), 1 / Math.hypot(...to)], [from, to]);
  return [...arc(from, middle, halvings - 1), ...arc(middle, to, halvings - 1)];
}

/** @type {(polygon: Pair[], point: Pair) => boolean} */
function encloses(polygon, [u, v]) {
  const crossings = polygon.filter(([u1, v1], i) => {
    const [u2, v2] = polygon[(i + 1) % polygon.length];
    return v1 > v !== v2 > v && u < u1 + ((v - v1) / (v2 - v1)) * (u2 - u1);
  });
  return crossings.length % 2 === 1;
}
