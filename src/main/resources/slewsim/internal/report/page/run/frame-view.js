// The chosen frame: why it has its mode, what it delivered, and its slots above each antenna's turning and settling.
import { byId, html, reading, resize, svg } from "../common/dom.js";
import { clamp, counted, inUnit, quantity, rounded, roundTicks, sharedUnit, unitFor } from "../common/numbers.js";
import { swatch } from "../common/swatch.js";
import { pickedUser, USER_PICKER } from "../run/picks.js";

/** @import { UserColours } from "../run/colours.js" */

const LABEL_WIDTH = 76;
const SLOT_ROW = 22;
const MOST_ANTENNA_ROWS = 64;

/**
 * Returns what shows a scene's frame at the station `shown`. `onSeek` is told the share of the frame that the user points at.
 * @param {SVGSVGElement} element
 * @param {Replay} replay
 * @param {UserColours} colours
 * @param {number} width
 * @param {number} shown
 * @param {(share: number) => void} onSeek
 * @returns {View}
 */
export function frameView(element, { frame_s: frameS, stations }, colours, width, shown, onSeek) {
  const station = stations[shown];
  /** @type {(k: number) => string} */
  const mountName = (k) => (station.panel ? "panel" : `antenna ${k}`);
  const span = width - LABEL_WIDTH - 16;
  /** @type {(offsetS: number) => number} */
  const x = (offsetS) => LABEL_WIDTH + (span * offsetS) / frameS;
  const cursor = svg("line", { class: "cursor" });
  /** @type {Frame | undefined} */
  let drawn;
  onScrub(element, (left) => onSeek(clamp((left - LABEL_WIDTH) / span, 0, 0.9999)));
  return ({ frame, offsetS }) => {
    const slots = inOrder(frame.stations[shown].slots);
    if (frame !== drawn) {
      drawn = frame;
      describeFrame(frame, frameS, stations, shown);
      const { drawing, bottom } = timeline(frame.stations[shown], frameS, colours, x, mountName);
      resize(element, width, bottom + 38);
      cursor.setAttribute("y2", String(bottom));
      element.replaceChildren(drawing, cursor);
      byId("slots").replaceChildren(...slots.map((slot) => slotEntry(slot, colours)));
    }
    const [bars, entries] = [element.querySelectorAll(".slot"), byId("slots").children];
    const picked = pickedUser();
    slots.forEach(({ user, start_s: fromS, end_s: toS }, i) => {
      [bars[i], entries[i]].forEach((shape) => shape.classList.toggle("marked", user === picked));
      entries[i].ariaCurrent = String(fromS <= offsetS && offsetS < toS);
    });
    cursor.setAttribute("transform", `translate(${x(offsetS)})`);
  };
}

/** @type {(slots: Slot[]) => Slot[]} */
const inOrder = (slots) => slots.toSorted((a, b) => a.start_s - b.start_s);

/** Slots that overlap in time lie in different lanes, and each in the first that is free. @type {(slots: Slot[]) => number[]} */
function lanesOf(slots) {
  /** @type {number[]} */
  const ends = [];
  return slots.map(({ start_s: fromS, end_s: toS }) => {
    const free = ends.findIndex((endS) => endS <= fromS);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = toS;
    return lane;
  });
}

/** The list names every slot, however narrow its bar. @type {(slot: Slot, colours: UserColours) => HTMLElement} */
const slotEntry = ({ user, start_s: fromS, end_s: toS }, colours) =>
  html(
    "li",
    {},
    html("button", { click: () => USER_PICKER.pick(user) }, swatch({ colour: colours.of(user) }), user),
    html("span", { class: "muted" }, ` ${quantity(toS - fromS, "s")}`),
  );

/**
 * Follows a mouse that is pressed, or a finger that taps or moves sideways. One that scrolls the page is left alone.
 * @type {(element: SVGSVGElement, seek: (left: number) => void) => void}
 */
function onScrub(element, seek) {
  let start = { clientX: 0, clientY: 0 };
  /** @type {(event: MouseEvent) => void} */
  const follow = (event) => seek(event.clientX - element.getBoundingClientRect().left);
  element.onclick = follow;
  element.onpointerdown = (event) => {
    start = event;
  };
  element.onpointermove = (event) => {
    const sideways = Math.abs(event.clientX - start.clientX) > Math.abs(event.clientY - start.clientY);
    if (event.buttons === 1 && (event.pointerType === "mouse" || sideways)) {
      follow(event);
    }
  };
}

/** @type {(whole: Frame, frameS: number, stations: Station[], shown: number) => void} */
function describeFrame(whole, frameS, stations, shown) {
  const frame = whole.stations[shown];
  const { id, policy } = stations[shown];
  const where = stations.length > 1 ? ` at ${id}` : "";
  const users = whole.users.filter((user) => user.station === shown && !user.waiting);
  const unit = sharedUnit(
    [frame.bits, frame.planned_bits, frame.ideal_bits].map((bits) => bits / frameS),
    "bit/s",
  );
  /** @type {(name: string, bits: number) => HTMLElement} */
  const rate = (name, bits) => reading(name, bits / frameS, inUnit(bits / frameS, unit));
  const served = new Set(frame.slots.map((slot) => slot.user)).size;
  byId("frame-title").textContent =
    `Frame ${whole.frame} is ${frame.mode}${where}${frame.resolved ? ", with a re-solve" : ""}`;
  byId("reason").textContent = frame.reason && `Why: ${frame.reason}.`;
  byId("frame-figures").replaceChildren(
    ...["Delivered ", rate("delivered", frame.bits), ", planned ", rate("planned", frame.planned_bits)],
    ...[", ideal ", rate("ideal", frame.ideal_bits), `. Slots for ${served} of ${counted(users.length, "user")}.`],
    ...(stations.length > 1 ? [` Its policy is ${policy}. `, ...interferenceText(frame.interference_db)] : []),
  );
  byId("timeline-note").textContent =
    frame.antennas.length > MOST_ANTENNA_ROWS
      ? `The first ${MOST_ANTENNA_ROWS} of ${frame.antennas.length} antennas.`
      : "";
}

/** @type {(decibels: number | null | undefined) => (Node | string)[]} */
const interferenceText = (decibels) =>
  decibels == null
    ? ["It hears no interference."]
    : ["Interference over noise: ", reading("interference", decibels, `${rounded(decibels, 3)} dB`), "."];

/**
 * @param {StationFrame} frame
 * @param {number} frameS
 * @param {UserColours} colours
 * @param {(offsetS: number) => number} x
 * @param {(k: number) => string} mountName
 */
function timeline(frame, frameS, colours, x, mountName) {
  const antennas = frame.antennas.slice(0, MOST_ANTENNA_ROWS);
  const row = clamp(240 / antennas.length, 4, 15);
  const slots = inOrder(frame.slots);
  const lanes = lanesOf(slots);
  const slotsHeight = SLOT_ROW * (1 + Math.max(0, ...lanes));
  const top = slotsHeight + 5;
  const bottom = top + antennas.length * row;
  /** @type {(text: string, y: number) => SVGElement} */
  const name = (text, y) => svg("text", { x: LABEL_WIDTH - 6, y: y + 4, "text-anchor": "end" }, text);
  /** @type {(fromS: number, toS: number, attributes: Attributes, title: string) => SVGElement} */
  const bar = (fromS, toS, attributes, title) =>
    svg(
      "rect",
      { x: x(fromS), width: Math.max(1, x(toS) - x(fromS)), ...attributes },
      title && svg("title", {}, title),
    );

  /** @type {(slot: Slot, i: number) => Child} */
  const slotBar = ({ user, start_s: fromS, end_s: toS, bits, planned_bits: planned }, i) => [
    bar(
      fromS,
      toS,
      { class: "slot", y: lanes[i] * SLOT_ROW, height: SLOT_ROW, fill: colours.of(user) },
      `${user}: ${quantity(toS - fromS, "s")}, carrying ${quantity(bits, "bit")} of ${quantity(planned, "bit")} planned`,
    ),
    x(toS) - x(fromS) > 7.5 * user.length + 4 &&
      svg(
        "text",
        { class: "slot-name", x: (x(fromS) + x(toS)) / 2, y: lanes[i] * SLOT_ROW + 15, "text-anchor": "middle" },
        user,
      ),
  ];
  /** @type {(antenna: AntennaTrack, k: number) => Child} */
  const antennaRow = (antenna, k) => {
    const place = { y: top + k * row, height: row - (row > 8 ? 3 : 1) };
    /** @type {(busy: Busy) => SVGElement} */
    const busyBar = ([state, fromS, toS]) =>
      bar(fromS, toS, { class: state, ...place }, `${mountName(k)}: ${state} for ${quantity(toS - fromS, "s")}`);
    return [
      k % Math.ceil(13 / row) === 0 && name(mountName(k), place.y + place.height / 2),
      bar(0, frameS, { class: "ready", ...place }, `${mountName(k)}: ready`),
      antenna.busy.map(busyBar),
    ];
  };
  const { unit, divisor } = unitFor(frameS / 2, "s");
  /** @type {(offsetS: number) => Child} */
  const tick = (offsetS) => [
    svg("line", { class: "slot-edge", x1: x(offsetS), x2: x(offsetS), y1: bottom, y2: bottom + 4 }),
    svg("text", { x: x(offsetS), y: bottom + 17, "text-anchor": "middle" }, rounded(offsetS / divisor, 8)),
  ];
  const drawing = svg(
    "g",
    {},
    name("slots", slotsHeight / 2),
    slots.map(slotBar),
    antennas.map(antennaRow),
    slots.map(({ start_s: atS }) =>
      svg("line", { class: "slot-edge", x1: x(atS), x2: x(atS), y1: slotsHeight, y2: bottom }),
    ),
    roundTicks(0, frameS, Math.min(10, (x(frameS) - x(0)) / 45)).map(tick),
    svg("text", { x: x(frameS / 2), y: bottom + 34, "text-anchor": "middle" }, `Time in the frame (${unit})`),
  );
  return { drawing, bottom };
}
