// A comparison's report. All of it shows one choice: a point of the study, the keys to lay out, and a measure.
import { byId } from "../common/dom.js";
import { openReport, warningLine } from "../common/report.js";
import { showArms } from "../comparison/arms.js";
import { showBreakEvens } from "../comparison/break-evens.js";
import { Choice } from "../comparison/choice.js";
import { showCurves } from "../comparison/curves.js";
import { biasWarning } from "../comparison/estimates.js";
import { addMenus } from "../comparison/menus.js";
import { showRanking } from "../comparison/ranking.js";
import { showWinners, watchOverflow } from "../comparison/winners.js";

const study = /** @type {Study} */ (openReport());
const varies = study.factors.length > 0;
const choice = new Choice(study);
const updateMenus = addMenus(study, choice);

byId("curves-section").hidden = !varies;
byId("winners-section").hidden = !varies || study.policies.filter((policy) => policy.ranked).length < 2;
byId("pairing").hidden = study.policies.length < 2 || study.replications < 2;
showArms(study);
watchOverflow();
choice.watch(() => {
  const focused = document.activeElement?.id ?? "";
  updateMenus();
  byId("metric-warnings").replaceChildren(...choice.metric.warnings.map(warningLine));
  byId("curves-bias").textContent = biasWarning(study, choice.metric);
  showRanking(study, choice);
  if (varies) {
    showWinners(study, choice);
    showBreakEvens(study, choice);
    showCurves(study, choice);
  }
  document.getElementById(focused)?.focus({ preventScroll: true });
});
