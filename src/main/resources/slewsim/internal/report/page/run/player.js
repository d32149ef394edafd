import { address } from "../common/address.js";
import { byId, html } from "../common/dom.js";
import { clamp, rounded } from "../common/numbers.js";

const FRAMES_PER_SECOND = [0.1, 0.25, 0.5, 1, 2, 5, 20, 100];
const USUAL_FRAMES_PER_SECOND = 0.5;

/** The frames by which a key moves the slider, whose own steps are much finer. @type {Record<string, number>} */
const SCRUB_KEYS = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, PageDown: -10, PageUp: 10 };

/** The replay's controls and its clock. A position is the number of frames since the replay's first. */
export class Player {
  position = 0;

  #replay;
  #show;
  /** @type {number | null} */
  #animation = null;
  /** The frame as the player last wrote it in the address. @type {string | undefined} */
  #kept;

  /** `show` is called with each new position. @param {Replay} replay @param {(position: number) => void} show */
  constructor(replay, show) {
    this.#replay = replay;
    this.#show = show;
    const { frames, frame_s: frameS } = replay;
    const first = frames[0].frame;
    /** @type {(by: number) => void} */
    const step = (by) => this.pick(Math.floor(this.position) + by);
    byId("speed").append(
      ...FRAMES_PER_SECOND.map((value) => html("option", { value }, `${rounded(value * frameS, 3)}×`)),
    );
    Object.assign(byId("scrub"), { min: 0, max: frames.length });
    Object.assign(byId("frame"), { min: first, max: first + frames.length - 1 });
    byId("play").addEventListener("click", () => (this.#animation ? this.stop() : this.#play()));
    byId("previous").addEventListener("click", () => step(-1));
    byId("next").addEventListener("click", () => step(1));
    byId("scrub").addEventListener("input", () => this.pick(byId("scrub").valueAsNumber));
    byId("scrub").addEventListener("keydown", (event) => {
      if (event.key in SCRUB_KEYS && !(event.shiftKey || event.altKey || event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        step(SCRUB_KEYS[event.key]);
      }
    });
    byId("frame").addEventListener("focus", () => this.stop());
    byId("speed").addEventListener("change", () => address.set({ fps: byId("speed").value }));
    byId("frame").addEventListener("change", () => this.pick(Math.floor(byId("frame").valueAsNumber) - first));
  }

  /** Shows the position and the speed that the address has, now and whenever the reader changes it. */
  followAddress() {
    const first = this.#replay.frames[0].frame;
    address.watch(["fps"], () => {
      const wanted = address.number("fps", USUAL_FRAMES_PER_SECOND);
      byId("speed").value = String(FRAMES_PER_SECOND.includes(wanted) ? wanted : USUAL_FRAMES_PER_SECOND);
    });
    address.watch(["frame"], () => {
      if (address.get("frame") !== this.#kept) {
        this.#kept = undefined;
        this.#pause();
        this.#seek(address.number("frame", first) - first);
      }
    });
  }

  /** Stops at a position. @param {number} position */
  pick(position) {
    this.#pause();
    this.#seek(Number.isNaN(position) ? this.position : position);
    this.#keep();
  }

  /** Returns what goes back to this position, and plays on if it is playing now. */
  remember() {
    const [position, playing] = [this.position, this.#animation != null];
    return () => {
      this.pick(position);
      if (playing) {
        this.#play();
      }
    };
  }

  /** Stops where it is. */
  stop() {
    if (this.#animation != null) {
      this.pick(this.position);
    }
  }

  /** Shows the position again, and plays on if it was playing. */
  redraw() {
    this.#show(this.position);
  }

  get #end() {
    return this.#replay.frames.length - 1e-6;
  }

  /** Writes the position in the address, rounded down so that it stays in its frame. */
  #keep() {
    this.#kept = String(Math.floor((this.#replay.frames[0].frame + this.position) * 1e4 + 1e-3) / 1e4);
    address.set({ frame: this.#kept });
  }

  /** @param {number} position */
  #seek(position) {
    this.position = clamp(position, 0, this.#end);
    byId("scrub").value = String(this.position);
    byId("frame").value = String(this.#replay.frames[Math.floor(this.position)].frame);
    this.#show(this.position);
  }

  #play() {
    /** @type {number | undefined} */
    let earlierMs;
    /** @type {(nowMs: number) => void} */
    const advance = (nowMs) => {
      this.#animation = requestAnimationFrame(advance);
      // No animation runs in a hidden tab, and the replay should not leap when it is shown again.
      const elapsedS = Math.min((nowMs - (earlierMs ?? nowMs)) / 1000, 0.25);
      earlierMs = nowMs;
      const index = Math.floor(this.position);
      this.#seek(this.position + elapsedS * Number(byId("speed").value));
      if (this.position === this.#end) {
        this.stop();
      } else if (this.position >= index + 1) {
        this.#keep();
      }
    };
    if (this.position === this.#end) {
      this.pick(0);
    }
    byId("play").textContent = "Pause";
    this.#animation = requestAnimationFrame(advance);
  }

  #pause() {
    if (this.#animation != null) {
      cancelAnimationFrame(this.#animation);
    }
    this.#animation = null;
    byId("play").textContent = "Play";
  }
}
