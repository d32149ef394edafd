import { byId, html } from "../common/dom.js";

/** @import { Choice } from "../comparison/choice.js" */

/**
 * Adds the menus, and returns what sets them to the choice. They are built once, since a new menu would forget what is
 * being typed into it.
 * @type {(study: Study, choice: Choice) => () => void}
 */
export function addMenus({ factors, metrics }, choice) {
  const valueMenus = factors.map((factor, f) =>
    addMenu({
      id: `value-${f}`,
      label: factor.title,
      items: factor.values,
      nameOf: (value) => value.name,
      chosen: () => choice.valueOf(factor),
      choose: (value) => choice.pick([[factor, value]]),
    }),
  );
  const keyMenus = ["Across", "Up"].slice(0, Math.max(0, factors.length - 1)).map((label, place) =>
    addMenu({
      id: `axis-${place}`,
      label,
      items: factors,
      nameOf: (factor) => factor.title,
      chosen: () => choice.axes[place],
      choose: (factor) => choice.layOut(factor, place),
    }),
  );
  const measureMenu = addMenu({
    id: "metric",
    label: "Measure",
    items: metrics,
    nameOf: (metric) => metric.name,
    headingOf: (metric) => metric.topic,
    chosen: () => choice.metric,
    choose: (metric) => choice.measure(metric),
  });
  return () => [...valueMenus, ...keyMenus, measureMenu].forEach((update) => update());
}

/** @type {<T>(menu: Menu<T>) => () => void} */
function addMenu({ id, label, items, nameOf, headingOf, chosen, choose }) {
  const options = [...Map.groupBy(items, (item) => headingOf?.(item))].map(([heading, listed]) => {
    const entries = listed.map((item) => html("option", {}, nameOf(item)));
    return heading ? html("optgroup", { label: heading }, entries) : entries;
  });
  const select = /** @type {HTMLSelectElement} */ (html("select", { id, autocomplete: "off" }, options));
  select.addEventListener("change", () => choose(items[select.selectedIndex]));
  byId("choices").append(html("label", {}, label, " ", select));
  return () => {
    select.selectedIndex = items.indexOf(chosen());
  };
}
