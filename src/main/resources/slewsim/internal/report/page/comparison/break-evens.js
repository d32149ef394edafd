import { byId, html, reading } from "../common/dom.js";
import { policyName } from "../comparison/estimates.js";
import { policyList } from "../comparison/verdict.js";

/** @import { Choice } from "../comparison/choice.js" */

/**
 * The break-evens along the key that runs across, at the chosen values of the others.
 * @type {(choice: Choice) => BreakEven[]}
 */
export function chosenBreakEvens(choice) {
  const [across] = choice.axes;
  const line = choice.point([[across, { offset: 0 }]]);
  return choice.metric.breakEvens.filter((crossing) => crossing.key === across.key && crossing.line === line);
}

/** Lists them, and says which policies have none. @type {(study: Study, choice: Choice) => void} */
export function showBreakEvens(study, choice) {
  const crossings = chosenBreakEvens(choice);
  byId("break-evens").replaceChildren(
    ...crossings.map((crossing) => html("p", {}, breakEven(study, crossing))),
    html("p", {}, study.policies.length > 1 && noBreakEven(study, choice.axes[0], crossings)),
  );
}

/** @type {(study: Study, crossing: BreakEven) => Child} */
function breakEven({ policies }, { between, changesLead, coarse, text, interval, bracket, place, value }) {
  const [from, to] = between.map((p) => policyName(policies[p]));
  return [
    [to, changesLead ? " takes the lead from " : " overtakes ", from, " at about ", reading("break-even", value, text)],
    `, interpolated ${bracket}. `,
    coarse
      ? `It may lie anywhere ${place}, the nearest values at which one of the two is clearly ahead.`
      : `On that line, their difference is unclear from ${interval}.`,
  ];
}

/** @type {(study: Study, across: Factor, crossings: BreakEven[]) => Child} */
function noBreakEven(study, { span }, crossings) {
  const baseline = policyName(study.policies[study.baseline]);
  if (span == null) {
    return "No break-even is sought along this key: that needs two values that are numbers.";
  }
  if (study.replications === 1) {
    return "No break-even: one replication cannot show a clear crossing.";
  }
  if (crossings.length === 0) {
    return [`No break-even ${span}: no policy clearly crosses `, baseline, ", and the lead does not clearly change."];
  }
  const crossed = crossings.flatMap(({ between }) => (between.includes(study.baseline) ? between : []));
  const others = [...study.policies.keys()].filter((p) => p !== study.baseline && !crossed.includes(p));
  const verb = others.length === 1 ? "does" : "do";
  return others.length > 0 && [policyList(study, others, "and"), ` ${verb} not clearly cross `, baseline, ` ${span}.`];
}
