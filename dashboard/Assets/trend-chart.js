// One chart. Each line is a band from the least to the most of every row, so that no peak is lost however long the time.
import { Strip, colour, element, font, marginPx } from "./trend-strip.js";

/** @typedef {import("./trend-feed.js").Answer} Answer */
/** @typedef {import("./trend-feed.js").Chart} Chart */
/** @typedef {import("./trend-feed.js").Line} Line */

/** By the order in which columns were chosen. None is a colour of alarms, and the dashes tell them apart without colour. */
const pens = [
  { colour: "#1f4e79", dash: [] },
  { colour: "#2f86d1", dash: [8, 4] },
  { colour: "#16202b", dash: [2, 3] },
  { colour: "#6f7c89", dash: [9, 3, 2, 3] },
];
const labelPx = 13;
/** A steady value is drawn as steady, not with its noise filling the chart. */
const leastRange = 2;

/** @param {number} value @param {number} decimals @returns {string} With a true minus, and none on zero. */
function fixed(value, decimals) {
  return (Number(value.toFixed(decimals)) + 0).toFixed(decimals).replace("-", "−");
}

/** @param {Line} line @param {number[]} rows @returns {?{ low: number, high: number }} Null if nothing was known. */
function extremes(line, rows) {
  const known = rows.filter(row => line.low[row] !== null || line.high[row] !== null);
  const values = known.flatMap(row => [line.low[row], line.high[row]]).filter(value => value !== null);
  return values.length === 0 ? null : { low: Math.min(...values), high: Math.max(...values) };
}

/** @param {number[]} timesMs @param {number} fromMs @param {number} toMs @returns {number[]} The rows that touch that time. */
export function rowsIn(timesMs, fromMs, toMs) {
  return [...timesMs.keys()].filter(row => timesMs[row] <= toMs && timesMs[row + 1] > fromMs);
}

/** @param {{ colour: string, dash: number[] }} pen @returns {SVGElement} */
function swatch(pen) {
  const [svg, line] = ["svg", "path"].map(tag => document.createElementNS("http://www.w3.org/2000/svg", tag));
  const attributes = { d: "M0 2h22", stroke: pen.colour, "stroke-width": 2, "stroke-dasharray": pen.dash.join(" ") };
  for (const [name, value] of Object.entries(attributes)) line.setAttribute(name, value);
  svg.append(line);
  return svg;
}

/** @param {Line} line @param {number} index @returns {object[]} For uPlot: the most, the least, and the middle that carries the dashes. */
function seriesOf(line, index) {
  const pen = pens[index];
  const edge = { stroke: line.column === null ? pen.colour : `${pen.colour}55`, width: 1, pxAlign: 0, points: { show: false } };
  // A reading between two gaps has no line, and would not show without a dot.
  const alone = (plot, series) => [...plot.data[series].keys()]
    .filter(row => plot.data[series][row] !== null && (plot.data[series][row - 1] ?? plot.data[series][row + 1] ?? null) === null);
  const middle = {
    stroke: pen.colour,
    width: line.column === null ? 1.25 : 1.75,
    pxAlign: 0,
    dash: pen.dash.map(px => px * uPlot.pxRatio),
    points: { show: false, filter: alone, size: 4, fill: pen.colour },
  };
  return [{ ...edge }, { ...edge }, middle];
}

export class TrendChart {
  /** @type {Chart} */
  #chart;
  /** @type {number[]} */
  #rows = [];
  /** @type {import("./trend-feed.js").Mark[]} */
  #trips = [];
  #remark = "";
  #values;

  /** @param {Chart} chart @param {import("./trend-period.js").Period} period @param {import("./trend-clock.js").Clock} clock */
  constructor(chart, period, clock) {
    this.#chart = chart;
    this.#values = chart.lines.map(() => element("b"));
    const keys = chart.lines.map((line, index) =>
      element("li", {}, ...(line.column === null ? [] : [swatch(pens[index]), line.column]), this.#values[index]));
    const host = element("div", { className: "trend-plot" });
    const caption = element("figcaption", {}, element("h2", {}, chart.title), element("ul", { className: "trend-values" }, ...keys));
    this.figure = element("figure", { className: "trend" }, caption, host);
    this.figure.dataset.kind = chart.kind;
    this.figure.classList.toggle("of-columns", chart.lines[0].column !== null);
    this.strip = new Strip(host, period, clock, {
      options: {
        padding: [7, marginPx.right, 8, 0],
        series: [{}, ...chart.lines.flatMap(seriesOf)],
        bands: chart.lines.map((line, index) => ({
          series: [3 * index + 1, 3 * index + 2],
          fill: pens[index].colour + (line.column === null ? "99" : "26"),
        })),
      },
      timeAxis: { size: 0, values: () => [] },
      valueAxis: { space: 18, gap: 4, values: (_, ticks) => ticks.map(tick => String(tick).replace("-", "−")) },
      valueRange: () => this.#range(),
      paint: (context, width, height) => this.#paint(context, width, height),
    });
  }

  /** @param {Answer} answer @param {Chart} chart @param {number} widthPx @param {string} remark What to say if there is no line. */
  draw(answer, chart, widthPx, remark) {
    this.#chart = chart;
    this.#rows = rowsIn(answer.times_ms, this.strip.period.fromMs, this.strip.period.toMs);
    this.#trips = answer.marks.filter(mark => mark.kind === "trip");
    this.#remark = chart.lines.some(line => extremes(line, this.#rows)) ? "" : remark;
    const middles = line => line.low.map((low, row) => (low === null || line.high[row] === null ? null : (low + line.high[row]) / 2));
    this.strip.draw([answer.times_ms, ...chart.lines.flatMap(line => [line.high, line.low, middles(line)])], widthPx);
  }

  /** @param {number[]} rows Reads out the least and the most of these. */
  read(rows) {
    for (const [index, line] of this.#chart.lines.entries()) {
      const found = extremes(line, rows);
      const figures = found ? [found.low, found.high].map(value => fixed(value, this.#chart.decimals)) : ["–"];
      this.#values[index].textContent = [...new Set(figures)].join(" … ");
    }
  }

  /** @returns {number[]} */
  #range() {
    const { lines, limits, floor } = this.#chart;
    const shown = [...limits.map(limit => limit.value), ...lines.flatMap(line => Object.values(extremes(line, this.#rows) ?? {}))];
    if (shown.length === 0) shown.push(0);
    const low = Math.min(floor ?? Infinity, ...shown);
    const high = Math.max(low + leastRange, ...shown);
    // The words of the highest limit stand above its line.
    return [low - 0.02 * (high - low), high + (limits.length > 0 ? 0.2 : 0.04) * (high - low)];
  }

  /** @param {CanvasRenderingContext2D} context @param {number} width @param {number} height */
  #paint(context, width, height) {
    const [low, high] = this.#range();
    const yOf = value => (height * (high - value)) / (high - low);
    context.fillStyle = colour("steel");
    context.fillRect(0, height, width, 1);
    context.fillStyle = colour("danger");
    for (const share of this.#trips.map(trip => this.strip.shareOf(trip.time_ms))) {
      if (share >= 0 && share <= 1) context.fillRect(Math.round(share * width), 0, 1, height);
    }
    this.#paintLimits(context, width, yOf);
    this.#paintNames(context, width, height, yOf);
    context.font = font();
    context.fillStyle = colour("muted");
    context.textAlign = "center";
    context.fillText(this.#remark, width / 2, 0.8 * height);
  }

  /** @param {CanvasRenderingContext2D} context @param {number} width @param {(value: number) => number} yOf */
  #paintLimits(context, width, yOf) {
    let above = { y: -Infinity, right: 0 };
    for (const limit of this.#chart.limits) {
      const y = Math.round(yOf(limit.value)) + 0.5;
      context.strokeStyle = context.fillStyle = colour(limit.lesser ? "warning" : "danger");
      context.lineWidth = 1;
      context.setLineDash([5, 3]);
      context.stroke(new Path2D(`M0 ${y}H${width}`));

      const x = y - above.y < labelPx ? above.right + 12 : 6;
      context.setLineDash([]);
      context.strokeStyle = colour("card");
      context.lineWidth = 3;
      context.lineJoin = "round";
      context.strokeText(limit.label, x, y - 8);
      context.fillText(limit.label, x, y - 8);
      above = { y, right: x + context.measureText(limit.label).width };
    }
  }

  /**
   * Each column's name, level with the end of its line as far as the others leave room.
   * @param {CanvasRenderingContext2D} context @param {number} width @param {number} height @param {(value: number) => number} yOf
   */
  #paintNames(context, width, height, yOf) {
    const names = this.#chart.lines.flatMap((line, index) => {
      const last = this.#rows.findLast(row => line.high[row] !== null);
      if (line.column === null || last === undefined) return [];
      return [{ text: line.column, pen: pens[index], y: yOf((line.low[last] + line.high[last]) / 2) }];
    }).sort((a, b) => a.y - b.y);
    context.font = font(700);
    let y = -Infinity;
    for (const [index, name] of names.entries()) {
      y = Math.min(Math.max(name.y, y + labelPx, 1), height - labelPx * (names.length - 1 - index));
      context.fillStyle = name.pen.colour;
      context.fillText(name.text, width + 5, y);
    }
  }
}
