const USER_PALETTE = ["#332288", "#117733", "#cc6677", "#2f93c4", "#882255", "#8a8a1f", "#35958a", "#aa4499"];

/** Gives each user one colour for the whole page, in the order in which they appear. */
export class UserColours {
  /** @type {Map<string, string>} */
  #colours = new Map();

  /** @param {User[]} users */
  constructor(users) {
    users.forEach((user) => this.of(user.id));
  }

  /** @param {string} id */
  of(id) {
    if (!this.#colours.has(id)) {
      this.#colours.set(id, USER_PALETTE[this.#colours.size % USER_PALETTE.length]);
    }
    return /** @type {string} */ (this.#colours.get(id));
  }
}
