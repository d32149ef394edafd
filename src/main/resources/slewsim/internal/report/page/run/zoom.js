import { address } from "../common/address.js";
import { clamp } from "../common/numbers.js";

/** The stretch of a run that its charts show, in seconds. */
export class Zoom {
  #endS;
  #leastS;

  /** @param {number} endS @param {number} leastS */
  constructor(endS, leastS) {
    this.#endS = endS;
    this.#leastS = leastS;
  }

  get range() {
    return this.#possible(address.number("from", 0), address.number("to", this.#endS));
  }

  get isWhole() {
    const [fromS, toS] = this.range;
    return toS - fromS >= this.#endS;
  }

  /** Calls `show` now, and after each change. @param {() => void} show */
  watch(show) {
    address.watch(["from", "to"], show);
  }

  /** The time at a share of the way across. @param {number} share */
  timeAt(share) {
    const [fromS, toS] = this.range;
    return fromS + share * (toS - fromS);
  }

  /** @param {number} timeS */
  shareAt(timeS) {
    const [fromS, toS] = this.range;
    return (timeS - fromS) / (toS - fromS);
  }

  /** @param {number} fromS @param {number} toS */
  show(fromS, toS) {
    const range = this.#possible(fromS, toS);
    const [from, to] = range.map((timeS) => String(Number(timeS.toPrecision(10))));
    address.set(range[1] - range[0] >= this.#endS ? { from: null, to: null } : { from, to });
  }

  reset() {
    this.show(0, this.#endS);
  }

  /**
   * Shows `factor` times as much, with a time at a share of the way across.
   * @param {number} factor @param {number} timeS @param {number} share
   */
  scale(factor, timeS, share) {
    const [fromS, toS] = this.range;
    const spanS = Math.max(factor * (toS - fromS), this.#leastS);
    this.show(timeS - share * spanS, timeS + (1 - share) * spanS);
  }

  /** @param {number} fromS @param {number} toS @returns {Pair} */
  #possible(fromS, toS) {
    const spanS = Math.min(Math.max(toS - fromS, this.#leastS), this.#endS);
    const startS = clamp(fromS, 0, this.#endS - spanS);
    return [startS, startS + spanS];
  }
}
