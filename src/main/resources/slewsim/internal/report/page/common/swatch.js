// A style is {colour, dash, marker, filled}: a CSS colour, dash lengths in line widths, and a marker's corners.
import { svg } from "../common/dom.js";

/** A style's colour, letting what is behind it through. @type {(colour: string, opacity: number) => string} */
export const faded = (colour, opacity) =>
  colour +
  Math.round(255 * opacity)
    .toString(16)
    .padStart(2, "0");

/**
 * A style's marker, centred on a point.
 * @type {(style: MarkerStyle, x: number, y: number, radius?: number) => SVGElement}
 */
export const marker = (style, x, y, radius = 4.5) =>
  svg("polygon", {
    points: style.marker.map(([dx, dy]) => `${x + radius * dx},${y + radius * dy}`).join(" "),
    fill: style.filled ? style.colour : "none",
    stroke: style.colour,
    "stroke-width": 1.5,
    "stroke-linejoin": "round",
  });

/**
 * A sample of a style, to stand before a name: its line if it has a `dash`, and its marker if it has one.
 * @type {(style: Style) => SVGElement}
 */
export function swatch(style) {
  const width = style.dash ? 24 : 12;
  const line = { x2: width, y1: 6, y2: 6, stroke: style.colour, "stroke-width": 2 };
  return svg(
    "svg",
    { class: "swatch", width, height: 12, "aria-hidden": true },
    style.dash && svg("line", { ...line, "stroke-dasharray": style.dash.map((length) => 2 * length).join(" ") }),
    style.marker && marker(style, width / 2, 6),
    !style.dash && !style.marker && svg("rect", { width, height: 12, rx: 2, fill: style.colour }),
  );
}
