// A comparison's report. All of it shows one choice: a point of the study, the keys to lay out, and a measure.
import { byId, html } from "../common/dom.js";
import { openReport } from "../common/report.js";
import { Choice } from "../comparison/choice.js";
import { showCurves } from "../comparison/curves.js";
import { showRanking } from "../comparison/ranking.js";
import { showWinners } from "../comparison/winners.js";

const study = /** @type {Study} */ (openReport());
const varies = study.factors.length > 0;
const choice = new Choice(study.factors, show);

byId("choices").hidden = byId("curves-section").hidden = !varies;
byId("winners-section").hidden = !varies || study.policies.filter((policy) => policy.ranked).length < 2;
show();

function show() {
  const focused = document.activeElement?.id ?? "";
  showRanking(study, choice);
  if (varies) {
    showControls();
    showWinners(study, choice);
    showCurves(study, choice);
  }
  document.getElementById(focused)?.focus({ preventScroll: true });
}

function showControls() {
  const { factors, metrics } = study;
  const titles = factors.map((factor) => factor.title);
  /** @type {(label: string, place: number) => Node} */
  const keyMenu = (label, place) =>
    menu(`axis-${place}`, label, titles, factors.indexOf(choice.axes[place]), (i) => choice.layOut(factors[i], place));
  /** @type {(factor: Factor, f: number) => Node} */
  const valueMenu = (factor, f) =>
    menu(
      `value-${f}`,
      factor.title,
      factor.values.map((value) => value.name),
      factor.values.indexOf(choice.valueOf(factor)),
      (i) => choice.pick([[factor, factor.values[i]]]),
    );
  byId("choices").replaceChildren(
    ...factors.map(valueMenu),
    ...(factors.length > 1 ? [keyMenu("Across", 0)] : []),
    ...(factors.length > 2 ? [keyMenu("Up", 1)] : []),
  );
  const names = metrics.map((metric) => metric.name);
  byId("measure").replaceChildren(menu("metric", "Measure", names, choice.metric, (i) => choice.measure(i)));
}

/** @type {(id: string, label: string, names: string[], selected: number, onChoose: (i: number) => void) => Node} */
function menu(id, label, names, selected, onChoose) {
  const options = names.map((name, i) => html("option", { selected: i === selected ? "" : null }, name));
  /** @type {(event: Event) => void} */
  const change = (event) => onChoose(/** @type {HTMLSelectElement} */ (event.target).selectedIndex);
  return html("label", {}, label, " ", html("select", { id, change }, options));
}
