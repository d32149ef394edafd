// Builds elements. Strings always become text nodes, so an id or a label can never be taken for markup.

/** @type {<Id extends string>(id: Id) => ElementWithId<Id>} */
export const byId = (id) => /** @type {ElementWithId<typeof id>} */ (document.getElementById(id));

/** @type {(tag: keyof HTMLElementTagNameMap, attributes: Attributes, ...children: Child[]) => HTMLElement} */
export const html = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);

/** @type {(tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]) => SVGElement} */
export const svg = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * A table with a header, in which the first cell of each row names the row.
 * @type {(headings: string[], rows: Child[][]) => HTMLElement}
 */
export function table(headings, rows) {
  /** @type {(row: Child[]) => HTMLElement} */
  const line = ([name, ...cells]) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, name),
      cells.map((cell) => html("td", {}, cell)),
    );
  return html(
    "table",
    {},
    html(
      "thead",
      {},
      html(
        "tr",
        {},
        headings.map((heading) => html("th", { scope: "col" }, heading)),
      ),
    ),
    html("tbody", {}, rows.map(line)),
  );
}

/** A name that may wrap after its underscores, dots and commas. @type {(name: string) => HTMLElement} */
export const wrapping = (name) =>
  html(
    "span",
    {},
    name.split(/(?<=[_.,])(?!\d+$)/).map((part) => [part, html("wbr", {})]),
  );

/**
 * Rounded text that carries the value which it stands for.
 * @type {(name: string, value: number | null, text: string) => HTMLElement}
 */
export const reading = (name, value, text) => html("output", { "data-name": name, "data-value": value }, text);

/**
 * Sets the size at which an SVG is drawn. It shrinks as a whole where it has less room, as on paper.
 * @type {(element: SVGSVGElement, width: number, height: number) => void}
 */
export const resize = (element, width, height) => element.setAttribute("viewBox", `0 0 ${width} ${height}`);

/**
 * Calls `draw` with an element's width whenever that changes.
 * @type {(element: Element, draw: (width: number) => void) => void}
 */
export function onWidth(element, draw) {
  let width = element.clientWidth;
  new ResizeObserver(() => {
    if (element.clientWidth > 0 && element.clientWidth !== width) {
      width = element.clientWidth;
      requestAnimationFrame(() => draw(width));
    }
  }).observe(element);
}

/**
 * Makes a change, and scrolls so that an element stays where it is on the screen, under the pointer.
 * @type {(element: Element, change: () => void) => void}
 */
export function holdingStill(element, change) {
  const { top } = element.getBoundingClientRect();
  change();
  scrollBy(0, element.getBoundingClientRect().top - top);
}

/** @type {<E extends Element>(element: E, attributes: Attributes, children: Child[]) => E} */
function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name, value);
    } else if (value != null) {
      element.setAttribute(name, String(value));
    }
  }
  for (const child of children) {
    if (Array.isArray(child)) {
      filled(element, {}, child);
    } else if (child != null && child !== false) {
      element.append(child);
    }
  }
  return element;
}
