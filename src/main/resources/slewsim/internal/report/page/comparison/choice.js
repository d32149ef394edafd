import { address } from "../common/address.js";

/** The name under which the address lists the policies whose curves are hidden. */
export const HIDDEN_POLICIES = "hide";

const AXIS_NAMES = ["across", "up"];

/** What the reader has chosen to look at, as the address says. */
export class Choice {
  #study;

  /** @param {Study} study */
  constructor(study) {
    this.#study = study;
  }

  /** Calls `show` now, and after each change. @param {() => void} show */
  watch(show) {
    address.watch(["measure", HIDDEN_POLICIES, ...AXIS_NAMES, ...this.#study.factors.map(({ key }) => key)], show);
  }

  /** The measure that ranks the policies: at first, the study's own. */
  get metric() {
    const { metrics, metric } = this.#study;
    return metrics.find(({ key }) => key === address.get("measure")) ?? metrics[metric];
  }

  /** The varied keys: the one that runs across first, and then the one that runs up the map. */
  get axes() {
    const { factors } = this.#study;
    const placed = AXIS_NAMES.flatMap(
      (name, i) => factors.find(({ key }) => key === address.get(name)) ?? factors[i] ?? [],
    );
    return [...new Set([...placed, ...factors])];
  }

  /** @param {Factor} factor */
  valueOf({ key, values }) {
    return values.find(({ name }) => name === address.get(key)) ?? values[0];
  }

  /**
   * The number of the chosen point, or of the one that differs from it by some [factor, value] pairs.
   * @param {[Factor, { offset: number }][]} changes
   */
  point(changes = []) {
    const changed = new Map(changes);
    return this.#study.factors.reduce((sum, factor) => sum + (changed.get(factor) ?? this.valueOf(factor)).offset, 0);
  }

  /** The chosen values of some keys, in words. @param {Factor[]} factors */
  describe(factors) {
    return factors.map((factor) => `${factor.key} = ${this.valueOf(factor).name}`).join(", ");
  }

  /** @param {Change[]} changes */
  pick(changes) {
    address.set(Object.fromEntries(changes.map(([factor, value]) => [factor.key, value.name])));
  }

  /** Puts a key on an axis; the key that was there takes its place. @param {Factor} factor @param {number} place */
  layOut(factor, place) {
    const { axes } = this;
    axes[axes.indexOf(factor)] = axes[place];
    axes[place] = factor;
    address.set(Object.fromEntries(AXIS_NAMES.map((name, i) => [name, axes[i].key])));
  }

  /** @param {Metric} metric */
  measure(metric) {
    address.set({ measure: metric.key });
  }
}
