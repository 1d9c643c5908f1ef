// The time axis and the marks of events. Each kind has a shape of its own, and only trips and warnings have a colour.
import { Strip, colour, marginPx } from "./trend-strip.js";

/** @typedef {import("./trend-feed.js").Mark} Mark */

/** The weightiest first. Paths are about the mark's centre. */
const signs = {
  trip: { fill: "danger", stroke: "danger", path: "M-3-7h6l4 4v6l-4 4h-6l-4-4v-6z" },
  warning: { fill: "warning-fill", stroke: "warning", path: "M0-7l7 13h-14z" },
  reset: { fill: "card", stroke: "ink", path: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0" },
  stop: { fill: "ink", stroke: "card", path: "M-5-5h10v10h-10z" },
  start: { fill: "muted", stroke: "card", path: "M-4-7l11 7l-11 7z" },
};
const signsY = 9;
const phasesY = 27;

/** @param {Mark} mark @returns {number} Least for the weightiest. A phase comes last. */
export function rankOf(mark) {
  return [...Object.keys(signs), "phase"].indexOf(mark.kind);
}

export class Lane {
  /** @type {Mark[]} */
  #marks = [];

  /** @param {HTMLElement} host @param {import("./trend-period.js").Period} period @param {import("./trend-clock.js").Clock} clock */
  constructor(host, period, clock) {
    this.strip = new Strip(host, period, clock, {
      options: { padding: [0, marginPx.right, 0, marginPx.left], series: [{}, {}] },
      timeAxis: { size: 22, gap: 3, grid: { show: false }, ticks: { size: 4, width: 1, stroke: colour("steel") } },
      valueAxis: { show: false },
      valueRange: () => [0, 1],
      paint: (context, width, height) => this.#paint(context, width, height),
    });
  }

  /** @param {Mark[]} marks Oldest first. @param {number} widthPx */
  draw(marks, widthPx) {
    this.#marks = marks;
    this.strip.draw([[this.strip.period.fromMs, this.strip.period.toMs], [null, null]], widthPx);
  }

  /** @param {CanvasRenderingContext2D} context @param {number} width @param {number} height */
  #paint(context, width, height) {
    const xOf = mark => Math.round(width * this.strip.shareOf(mark.time_ms));
    context.fillStyle = colour("faint");
    context.fillRect(0, phasesY - 8, width, height - phasesY + 8);
    const phases = this.#marks.filter(mark => mark.kind === "phase" && xOf(mark) <= width);
    for (const [index, phase] of phases.entries()) {
      // A phase that began before the left edge is named there.
      const x = Math.max(0, xOf(phase));
      const roomPx = (index + 1 < phases.length ? xOf(phases[index + 1]) : width) - x;
      context.fillStyle = colour("steel");
      if (xOf(phase) >= 0) context.fillRect(x, phasesY - 8, 1, height - phasesY + 8);
      context.fillStyle = colour("muted");
      if (context.measureText(phase.label).width + 8 <= roomPx) context.fillText(phase.label, x + 5, phasesY + 1);
    }

    // The weightiest are drawn last, so that nothing hides a trip.
    context.lineWidth = 1.25;
    const signed = this.#marks.filter(mark => mark.kind in signs && xOf(mark) >= 0 && xOf(mark) <= width);
    for (const mark of signed.sort((a, b) => rankOf(b) - rankOf(a))) {
      const sign = signs[mark.kind];
      const path = new Path2D();
      path.addPath(new Path2D(sign.path), new DOMMatrix().translate(xOf(mark), signsY));
      context.fillStyle = colour(sign.fill);
      context.strokeStyle = colour(sign.stroke);
      context.fill(path);
      context.stroke(path);
    }
  }
}
