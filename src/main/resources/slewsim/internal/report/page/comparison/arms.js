import { byId, html } from "../common/dom.js";
import { policyName } from "../comparison/estimates.js";
import { policyList } from "../comparison/verdict.js";

/** Says which arms differ in more than their policy, and which are the same along a key. @type {(study: Study) => void} */
export function showArms(study) {
  const changed = study.policies.filter(({ changes }) => changes.length > 0);
  const same = study.factors.filter(({ unchanged }) => unchanged.length > 0);
  byId("changed").hidden = changed.length === 0;
  byId("changed-arms").append(
    ...changed.map((policy) => html("li", {}, policyName(policy), ` has ${policy.changes.join(", ")}.`)),
  );
  byId("unchanged").append(
    ...same.map(({ title, unchanged }) =>
      html(
        "p",
        {},
        html("b", {}, title),
        " does not change ",
        policyList(study, unchanged, "or"),
        ": the results are the same at every value.",
      ),
    ),
  );
}
