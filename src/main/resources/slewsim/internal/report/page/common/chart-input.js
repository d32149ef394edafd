// uPlot follows only the mouse. This lets fingers and keys read a chart, pick from it and zoom it too.

/** The steps across and down that a key stands for. @type {Record<string, Pair>} */
const KEY_STEPS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

/** @type {Record<string, number>} */
const KEY_ZOOMS = { "+": 0.5, "=": 0.5, "-": 2 };

/** Two fingers that are nearer than this, from left to right, give no steady scale. */
const LEAST_PINCH_PX = 24;

/** @type {uPlot | undefined} */
let plotInUse;

/** Whether the reader is at this chart, and not at another whose cursor it follows. @type {(plot: uPlot) => boolean} */
export const isInUse = (plot) => plot === plotInUse;

/** @type {(plot: uPlot, place?: Place) => void} */
const moveCursor = (plot, place = { left: -10, top: -10 }) => plot.setCursor(place, true, true);

/** @type {(plot: uPlot, event: MouseEvent) => Place} */
function placeOf(plot, { clientX, clientY }) {
  const { left, top } = plot.over.getBoundingClientRect();
  return { left: clientX - left, top: clientY - top };
}

/** @type {(plot: uPlot, input: ChartInput) => void} */
export function acceptInput(plot, input) {
  for (const type of ["pointerdown", "pointermove", "keydown", "focus"]) {
    plot.over.addEventListener(type, () => (plotInUse = plot));
  }
  // The second click of a double-click picks nothing more.
  plot.over.addEventListener("click", (event) => event.detail < 2 && input.pick(plot, placeOf(plot, event)));
  acceptKeys(plot, input);
  acceptFingers(plot, input);
}

/** @type {(plot: uPlot, input: ChartInput) => void} */
function acceptKeys(plot, { step, pick, zoom, hasRows }) {
  const { over } = plot;
  over.tabIndex = 0;
  over.addEventListener("focus", () => over.matches(":focus-visible") && moveCursor(plot, step(plot, 0, 0)));
  over.addEventListener("blur", () => isInUse(plot) && moveCursor(plot));
  over.addEventListener("keydown", (event) => {
    const steps = KEY_STEPS[event.key];
    if (event.altKey || event.ctrlKey || event.metaKey) {
      return;
    } else if (steps && (hasRows || steps[1] === 0)) {
      const place = step(plot, ...steps);
      // A step may move the axis, which uPlot does in a microtask.
      queueMicrotask(() => moveCursor(plot, place));
    } else if (event.key === "Enter" || event.key === " ") {
      pick(plot, step(plot, 0, 0));
    } else if (zoom && event.key in KEY_ZOOMS) {
      const { left } = step(plot, 0, 0);
      zoom(plot, KEY_ZOOMS[event.key], left, left);
    } else {
      return;
    }
    event.preventDefault();
  });
}

/** One finger reads values, and two zoom and pan. Moving up or down scrolls the page. @type {typeof acceptKeys} */
function acceptFingers(plot, { zoom }) {
  const { over } = plot;
  /** How far from the left each finger is. @type {Map<number, number>} */
  const fingers = new Map();
  /** @type {(event: PointerEvent) => void} */
  const follow = (event) => {
    if (event.pointerType === "mouse") {
      return;
    }
    const place = placeOf(plot, event);
    const before = [...fingers.values()];
    const after = [...fingers.set(event.pointerId, place.left).values()];
    const [wasApart, isApart] = [before, after].map(([a, b]) => Math.abs(a - b));
    if (after.length === 1) {
      moveCursor(plot, place.left <= over.clientWidth ? place : undefined);
    } else if (zoom && Math.min(wasApart, isApart) >= LEAST_PINCH_PX) {
      moveCursor(plot);
      zoom(plot, wasApart / isApart, before[0], after[0]);
    }
  };
  over.style.touchAction = zoom ? "pan-y" : "pan-y pinch-zoom";
  over.addEventListener("pointerdown", follow);
  over.addEventListener("pointermove", follow);
  over.addEventListener("pointerout", (event) => fingers.delete(event.pointerId));
  over.addEventListener("pointercancel", () => moveCursor(plot));
}
