// The parts that every report has: its heading, its warnings and its scenario.
import { byId, html } from "../common/dom.js";

/** Fills those parts in, and returns the report's data. */
export function openReport() {
  /** @type {PageData} */
  const report = JSON.parse(byId("data").textContent);
  document.title = `${report.title} · slewsim`;
  byId("title").textContent = report.title;
  byId("subtitle").textContent = report.subtitle;
  byId("warnings").append(...report.warnings.map((warning) => html("p", { class: "warning" }, `Warning: ${warning}`)));
  byId("scenario").textContent = report.scenario;
  byId("footer").textContent = report.footer;
  return report;
}
