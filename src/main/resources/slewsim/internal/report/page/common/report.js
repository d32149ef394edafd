// The parts that every report has: its heading, its warnings and its scenario.
import { byId, html } from "../common/dom.js";

/** @type {(warning: string) => HTMLElement} */
export const warningLine = (warning) => html("p", { class: "warning" }, `Warning: ${warning}`);

/** Fills those parts in, and returns the report's data. */
export function openReport() {
  /** @type {PageData} */
  const report = JSON.parse(byId("data").textContent);
  document.title = [savedAs(), report.tab, "slewsim"].filter(Boolean).join(" · ");
  byId("title").textContent = report.title;
  byId("subtitle").textContent = report.subtitle;
  byId("warnings").append(...report.warnings.map(warningLine));
  byId("scenario").textContent = report.scenario;
  byId("footer").textContent = report.footer;
  return report;
}

/** The name of the page's folder, or its own if it was given another. */
function savedAs() {
  const [file, folder] = location.pathname.split("/").reverse();
  const name = file === "report.html" ? folder : file;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
