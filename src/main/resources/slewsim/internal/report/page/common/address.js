/** Browsers refuse to change the address much more often than this. */
const ADDRESS_PAUSE_MS = 350;

/**
 * What the reader has chosen, kept after the # of the page's address. So Back, a reload and a shared link all show it.
 * Anyone can type there: whoever reads a value falls back on a default if it makes no sense.
 */
class Address {
  #values = new URLSearchParams(location.hash.slice(1));
  /** @type {(() => void)[]} */
  #watchers = [];
  #pausing = false;

  constructor() {
    addEventListener("hashchange", () => {
      this.#values = new URLSearchParams(location.hash.slice(1));
      this.#watchers.forEach((watcher) => watcher());
    });
  }

  /** @param {string} name */
  get(name) {
    return this.#values.get(name);
  }

  /** @param {string} name */
  getAll(name) {
    return this.#values.getAll(name);
  }

  /** @param {string} name @param {number} fallback */
  number(name, fallback) {
    const value = Number.parseFloat(this.get(name) ?? "");
    return Number.isFinite(value) ? value : fallback;
  }

  /** Null takes a name out. @param {Record<string, string | string[] | null>} changes */
  set(changes) {
    for (const [name, values] of Object.entries(changes)) {
      this.#values.delete(name);
      [values ?? []].flat().forEach((value) => this.#values.append(name, value));
    }
    this.#values.sort();
    this.#write();
    this.#watchers.forEach((watcher) => watcher());
  }

  /** Calls `show` now, and whenever one of these values changes. @param {string[]} names @param {() => void} show */
  watch(names, show) {
    let shown = "";
    const watcher = () => {
      const now = JSON.stringify(names.map((name) => this.getAll(name)));
      if (now !== shown) {
        shown = now;
        show();
      }
    };
    this.#watchers.push(watcher);
    watcher();
  }

  #write() {
    if (this.#pausing) {
      return;
    }
    const text = String(this.#values);
    history.replaceState(null, "", Object.assign(new URL(location.href), { hash: text }));
    this.#pausing = true;
    setTimeout(() => {
      this.#pausing = false;
      if (String(this.#values) !== text) {
        this.#write();
      }
    }, ADDRESS_PAUSE_MS);
  }
}

export const address = new Address();
