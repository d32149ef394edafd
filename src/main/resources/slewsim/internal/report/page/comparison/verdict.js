import { columnUnit, differenceOf, estimateReading, policyName, relativeReading } from "../comparison/estimates.js";

/** Such as "a, b or c". @type {(study: Study, places: number[], word: string) => Child[]} */
export const policyList = ({ policies }, places, word) =>
  places.map((p, i) => [i > 0 && (i === places.length - 1 ? ` ${word} ` : ", "), policyName(policies[p])]);

/**
 * Who wins at a point, and by how much.
 * @type {(study: Study, metric: Metric, point: Point) => Child[]}
 */
export function verdict(study, metric, { won, leaders, tied, lead }) {
  if (leaders.length === 0) {
    return ["No ranked policy has a value of this measure here."];
  }
  const best = policyName(study.policies[leaders[0]]);
  if (!lead) {
    return study.policies.length > 1 ? ["No clear winner: of the ranked policies, only ", best, " has a value."] : [];
  }
  if (tied.length > 0) {
    const close = leaders.filter((p) => !tied.includes(p));
    return [
      ["A tie: ", policyList(study, tied, "and"), " have the same mean."],
      close.length > 0 && [" They have no clear lead over ", policyList(study, close, "or"), "."],
    ];
  }
  const unit = columnUnit([lead.difference], differenceOf(metric));
  return [
    won
      ? [best, " wins: it clearly beats every other policy that is ranked."]
      : study.replications === 1
        ? ["No clear winner: ", best, " has the best value, but one replication gives no interval."]
        : [
            "No clear winner: ",
            best,
            " has the best mean, but does not clearly beat ",
            policyList(study, leaders.slice(1), "or"),
            ".",
          ],
    [" Its paired difference from the runner-up, ", policyName(study.policies[lead.over]), ", is "],
    [estimateReading("lead", lead.difference, unit, true), relativeReading(lead), "."],
  ];
}
