// The parts of a run's report that stand still: the headline, the gap to the ideal, and the table of measures.
import { byId, html, reading, table } from "../common/dom.js";
import { extent, inUnit, percent, quantity, sharedUnit, takesPrefix } from "../common/numbers.js";

/** @type {(figure: Figure) => HTMLElement} */
const figureText = (figure) => reading(figure.key, figure.value, figure.text);

/** @type {(run: Run) => void} */
export function showHeadline({ figures, headline }) {
  /** @type {(figure: Figure) => HTMLElement} */
  const tile = (figure) => html("div", {}, html("dt", {}, figure.label), html("dd", {}, figureText(figure)));
  byId("headline").append(...headline.flatMap((key) => figures.filter((figure) => figure.key === key)).map(tile));
}

/** @type {(run: Run) => void} */
export function showGap({ gap, network }) {
  const { ideal, delivered, parts } = gap;
  /** @type {(rate: number) => string} */
  const share = (rate) => (ideal ? ` (${percent(rate / ideal)})` : "");
  byId("gap-total").textContent =
    ideal === null
      ? `The run delivered ${quantity(delivered, "bit/s")}. With tasks, what a slot fails to carry waits for the next ` +
        "frame, so these bits were held back, not always lost. To measure the gap, compare with the policy ideal."
      : `The run delivered ${quantity(delivered, "bit/s")}: ${quantity(Math.abs(ideal - delivered), "bit/s")}` +
        `${share(Math.abs(ideal - delivered))} ${delivered > ideal ? "more" : "less"} than the ideal, ` +
        "whose antennas turn in no time, which knows every channel, and whose rate follows the link" +
        `${network ? ", without interference" : ""}.`;

  const [least, most] = extent([0, ...parts.map((part) => part.rate)]);
  /** @type {(rate: number) => number} */
  const along = (rate) => (100 * (rate - least)) / (most - least || 1);
  const unit = sharedUnit([least, most], "bit/s");
  for (const { name, meaning, rate } of parts) {
    const width = Math.abs(along(rate) - along(0));
    const bar = html("div", { style: `left: ${along(Math.min(rate, 0))}%; width: ${width}%` });
    byId("gap").append(
      html("div", { class: "cause" }, html("h3", {}, name), html("p", { class: "note" }, meaning)),
      html("div", { class: "track" }, bar, html("div", { class: "zero", style: `left: ${along(0)}%` })),
      reading(name, rate, inUnit(rate, unit) + share(rate)),
    );
  }
}

/** Those that have a value, by topic. Measures of one kind, such as all the rates, share their unit. @type {(run: Run) => void} */
export function showMeasures({ figures }) {
  /** @type {(figure: Figure) => Child[]} */
  const row = (figure) => {
    const alike = figures.filter(({ unit }) => unit === figure.unit).map(({ value }) => value);
    const text = takesPrefix(figure.unit) ? inUnit(figure.value, sharedUnit(alike, figure.unit)) : figure.text;
    return [figure.label, figureText({ ...figure, text })];
  };
  const topics = Map.groupBy(
    figures.filter(({ value }) => value != null),
    ({ topic }) => topic,
  );
  byId("metrics").append(...[...topics].map(([topic, listed]) => table([topic, ""], listed.map(row))));
}
