/** What the reader has chosen to look at. */
export class Choice {
  /** The varied keys: the one that runs across first, and then the one that runs up the map. */
  axes;

  /** The place of the curves' measure among the study's metrics; the ranking measure is the first. */
  metric = 0;

  #values;
  #onChange;

  /** @param {Factor[]} factors @param {() => void} onChange */
  constructor(factors, onChange) {
    this.axes = [...factors];
    this.#values = new Map(factors.map((factor) => [factor, factor.values[0]]));
    this.#onChange = onChange;
  }

  /** @param {Factor} factor */
  valueOf(factor) {
    return /** @type {FactorValue} */ (this.#values.get(factor));
  }

  /**
   * The number of the chosen point, or of the one that differs from it by some [factor, value] pairs.
   * @param {[Factor, { offset: number }][]} changes
   */
  point(changes = []) {
    return [...new Map([...this.#values, ...changes]).values()].reduce((sum, value) => sum + value.offset, 0);
  }

  /** The chosen values of some keys, in words. @param {Factor[]} factors */
  describe(factors) {
    return factors.map((factor) => `${factor.key} = ${this.valueOf(factor).name}`).join(", ");
  }

  /** @param {Change[]} changes */
  pick(changes) {
    changes.forEach(([factor, value]) => this.#values.set(factor, value));
    this.#onChange();
  }

  /** Puts a key on an axis; the key that was there takes its place. @param {Factor} factor @param {number} place */
  layOut(factor, place) {
    this.axes[this.axes.indexOf(factor)] = this.axes[place];
    this.axes[place] = factor;
    this.#onChange();
  }

  /** @param {number} metric */
  measure(metric) {
    this.metric = metric;
    this.#onChange();
  }
}
