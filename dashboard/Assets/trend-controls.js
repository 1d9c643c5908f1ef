// The Trends page's buttons and boxes: what each does to the period, and how each shows it.

/** @typedef {import("./trend-period.js").Period} Period */

/** @type {Record<string, (period: Period, cursorMs: ?number) => void>} */
const moves = {
  earlier: period => period.pan(-period.lengthMs / 2),
  later: period => period.pan(period.lengthMs / 2),
  in: (period, cursorMs) => period.zoom(1 / 2, cursorMs),
  out: (period, cursorMs) => period.zoom(2, cursorMs),
  live: period => period.goLive(),
};

/** @param {HTMLElement} button @returns {number} */
function lastSOf(button) {
  return button.dataset.last === "all" ? Infinity : Number(button.dataset.last);
}

export class Controls {
  /** While a time is being typed, the boxes are left alone. */
  #typing = false;

  /**
   * @param {HTMLElement} board @param {Period} period @param {import("./trend-clock.js").Clock} clock
   * @param {() => ?number} cursorMs @param {() => void} changed
   */
  constructor(board, period, clock, cursorMs, changed) {
    this.board = board;
    this.period = period;
    this.clock = clock;
    this.form = board.querySelector(".trend-period");

    board.addEventListener("click", event => {
      const button = event.target.closest("[data-last], [data-move]");
      if (!button) return;
      if (button.dataset.move) moves[button.dataset.move](period, cursorMs());
      else period.follow(lastSOf(button));
      this.#typing = false;
      changed();
    });

    const { from, to } = this.form.elements;
    this.form.addEventListener("input", () => {
      this.#typing = true;
      from.setCustomValidity("");
    });
    this.form.addEventListener("submit", event => {
      event.preventDefault();
      this.#typing = !period.show(clock.parse(from.value), clock.parse(to.value));
      from.setCustomValidity(this.#typing ? board.dataset.badPeriod : "");
      if (this.form.reportValidity()) changed();
    });
  }

  show() {
    const { board, period, clock, form } = this;
    for (const button of board.querySelectorAll("[data-last]")) button.setAttribute("aria-pressed", period.lastS === lastSOf(button));
    for (const button of board.querySelectorAll("[data-move]")) button.disabled = !period.moves[button.dataset.move];
    board.querySelector("[data-move=live]").setAttribute("aria-pressed", period.live);
    if (this.#typing || document.activeElement?.matches(".trend-period input")) return;

    // The boxes take whole minutes, so the end is rounded up.
    form.elements.from.value = clock.stamp(period.fromMs).slice(0, 16);
    form.elements.to.value = clock.stamp(period.toMs + 59_999).slice(0, 16);
    form.elements.from.setCustomValidity("");
  }
}
