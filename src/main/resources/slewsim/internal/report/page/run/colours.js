const STATION_PALETTE = ["#0072b2", "#d55e00", "#009e73", "#aa4499", "#8c6d31", "#332288", "#7a8a1f"];
const USER_PALETTE = ["#332288", "#117733", "#cc6677", "#2f93c4", "#882255", "#8a8a1f", "#35958a", "#aa4499"];

/** Steps of this many degrees round the colour wheel keep the hues farthest apart, however many there are. */
const GOLDEN_ANGLE = 137.508;

/** By its index in the scenario. @type {(station: number) => string} */
export const stationColour = (station) => STATION_PALETTE[station % STATION_PALETTE.length];

/** Gives each user one colour for the whole page. Users whom a station serves together in the replay never share one. */
export class UserColours {
  /** @type {Map<string, string>} */
  #colours = new Map();

  /** @param {User[]} users @param {Frame[]} frames */
  constructor(users, frames) {
    /** For each user, the shades that are taken in each cell that it is ever in. @type {Map<string, Set<number>[]>} */
    const cellsOf = new Map(users.map(({ id }) => [id, []]));
    for (const frame of frames) {
      const cells = frame.stations.map(() => new Set());
      for (const { id, station } of frame.users) {
        cellsOf.set(id, cellsOf.get(id) ?? []);
        cellsOf.get(id)?.push(cells[station]);
      }
    }
    const { length } = USER_PALETTE;
    for (const [id, cells] of cellsOf) {
      /** Each starts at another place in the palette, and goes beyond it last. @type {(attempt: number) => number} */
      const shade = (attempt) => (attempt < length ? (this.#colours.size + attempt) % length : attempt);
      let attempt = 0;
      while (cells.some((taken) => taken.has(shade(attempt)))) {
        attempt++;
      }
      const free = shade(attempt);
      cells.forEach((taken) => taken.add(free));
      this.#colours.set(id, USER_PALETTE[free] ?? `hsl(${free * GOLDEN_ANGLE} 80% ${[42, 22, 32][free % 3]}%)`);
    }
  }

  /** @param {string} id */
  of(id) {
    return this.#colours.get(id) ?? USER_PALETTE[0];
  }
}
