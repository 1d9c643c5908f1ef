// The words of the events at the cursor.
import { rankOf } from "./trend-lane.js";
import { element } from "./trend-strip.js";

/** @typedef {import("./trend-feed.js").Mark} Mark */

export class EventList {
  #shown = "";

  /** @param {HTMLElement} board @param {import("./trend-clock.js").Clock} clock */
  constructor(board, clock) {
    this.board = board;
    this.clock = clock;
  }

  /** @param {Mark[]} marks They are listed the weightiest first. */
  show(marks) {
    // A link that is replaced under a finger loses the tap.
    const wanted = JSON.stringify(marks);
    if (wanted === this.#shown) return;
    this.#shown = wanted;
    const rows = [...marks].sort((a, b) => rankOf(a) - rankOf(b)).map(mark => this.#row(mark));
    this.board.querySelector(".trend-events ul").replaceChildren(...rows);
    this.board.querySelector(".trend-events").scrollTop = 0;
  }

  /** @param {Mark} mark @returns {HTMLElement} */
  #row(mark) {
    const part = name => this.board.querySelector(`.trend-parts [data-part=${name}]`)?.cloneNode(true);
    const pieces = [
      element("time", {}, this.clock.time(mark.time_ms)),
      part(mark.kind),
      mark.replay && Object.assign(part("replay"), { href: mark.replay }),
      element("span", {}, mark.words),
      mark.by && element("small", {}, mark.by),
    ];
    return element("li", {}, ...pieces.filter(Boolean));
  }
}
