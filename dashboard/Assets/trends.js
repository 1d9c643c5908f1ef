// The Trends page: it keeps the period and the cursor, asks for the figures that they need, and has every part show them.
import { TrendChart, rowsIn } from "./trend-chart.js";
import { Clock } from "./trend-clock.js";
import { Controls } from "./trend-controls.js";
import { EventList } from "./trend-events.js";
import { Feed } from "./trend-feed.js";
import { watchGestures } from "./trend-gestures.js";
import { Lane, rankOf } from "./trend-lane.js";
import { Period } from "./trend-period.js";
import { marginPx } from "./trend-strip.js";

const lookEveryMs = 150;
/** An event this near the cursor is read out. */
const nearPx = 7;
/** A tap on the lane goes to a mark this near. */
const fingerPx = 20;
/** As TrendsRequest.cs allows. */
const mostPoints = 2000;

class Board {
  #period = new Period();
  #clock = new Clock();
  #feed = new Feed((answer, query) => this.#receive(answer, query));
  #resizes = new ResizeObserver(() => this.#draw());
  /** @type {?import("./trend-feed.js").Answer} */
  #answer = null;
  #answered = "";
  /** @type {TrendChart[]} */
  #charts = [];
  #layout = "";
  /** @type {?number} */
  #pinnedMs = null;
  /** @type {?number} */
  #hoverShare = null;
  /** @type {?number[]} */
  #spanMs = null;
  #root;
  #sheet;
  #lane;
  #events;
  #controls;
  #timer;
  #columns;

  /** @param {HTMLElement} root */
  constructor(root) {
    const period = this.#period;
    this.#root = root;
    this.#columns = root.dataset.columns;
    this.#sheet = root.querySelector(".trend-charts");
    this.#lane = new Lane(root.querySelector(".trend-lane"), period, this.#clock);
    this.#events = new EventList(root, this.#clock);
    this.#controls = new Controls(root, period, this.#clock, () => this.#cursorMs, () => this.#draw());
    watchGestures(root, {
      hover: share => {
        this.#hoverShare = share;
        this.#point();
      },
      tap: (share, onLane) => this.#pin(onLane ? this.#snap(this.#timeAt(share)) : this.#timeAt(share)),
      span: shares => {
        this.#spanMs = shares && shares.map(share => this.#timeAt(share));
        this.#point();
      },
      zoom: shares => {
        period.show(this.#timeAt(shares[0]), this.#timeAt(shares[1]));
        this.#draw();
      },
      pan: byShare => {
        period.pan(byShare * period.lengthMs);
        this.#draw();
      },
    });
    root.querySelector(".trend-when button").addEventListener("click", () => this.#pin(null));
    root.querySelector(".trend-lane").addEventListener("keydown", event => this.#step(event));
    this.#timer = setInterval(() => this.#look(), lookEveryMs);
    this.#look();
  }

  /** @returns {number} */
  get #axisPx() {
    return Math.max(1, this.#sheet.clientWidth - marginPx.left - marginPx.right);
  }

  /** @returns {string} */
  get #query() {
    const points = Math.min(mostPoints, 100 * Math.ceil(this.#axisPx / 100));
    const { language, columns = "" } = this.#root.dataset;
    return `${new URLSearchParams({ lang: language, columns, points })}&${this.#period.query}`;
  }

  /** @returns {?number} */
  get #cursorMs() {
    return this.#pinnedMs ?? (this.#hoverShare === null ? null : this.#timeAt(this.#hoverShare));
  }

  /** @returns {import("./trend-feed.js").Mark[]} Those in view. */
  get #marks() {
    return (this.#answer?.marks ?? []).filter(mark => this.#inView(mark.time_ms));
  }

  /** @param {number} share @returns {number} */
  #timeAt(share) {
    return this.#period.fromMs + share * this.#period.lengthMs;
  }

  /** @param {number} ms @returns {boolean} */
  #inView(ms) {
    return ms >= this.#period.fromMs && ms <= this.#period.toMs;
  }

  /** @param {number} ms @param {number} px @returns {import("./trend-feed.js").Mark[]} */
  #marksNear(ms, px) {
    return this.#marks.filter(mark => Math.abs(mark.time_ms - ms) <= (px * this.#period.lengthMs) / this.#axisPx);
  }

  /** @param {number} ms @returns {number} The time of the weightiest mark right there, else of the nearest under a finger. */
  #snap(ms) {
    const byDistance = (a, b) => Math.abs(a.time_ms - ms) - Math.abs(b.time_ms - ms);
    const [there] = this.#marksNear(ms, nearPx).sort((a, b) => rankOf(a) - rankOf(b) || byDistance(a, b));
    return (there ?? this.#marksNear(ms, fingerPx).sort(byDistance)[0])?.time_ms ?? ms;
  }

  /** @param {?number} ms */
  #pin(ms) {
    this.#pinnedMs = ms;
    this.#point();
  }

  /** @param {KeyboardEvent} event */
  #step(event) {
    const timesMs = this.#marks.map(mark => mark.time_ms);
    const nextMs = {
      ArrowLeft: timesMs.findLast(ms => ms < (this.#pinnedMs ?? Infinity)),
      ArrowRight: timesMs.find(ms => ms > (this.#pinnedMs ?? -Infinity)),
    }[event.key];
    if (nextMs !== undefined) this.#pin(nextMs);
  }

  #look() {
    if (!this.#root.isConnected) {
      clearInterval(this.#timer);
      this.#resizes.disconnect();
      for (const part of [this.#lane, ...this.#charts]) part.strip.plot.destroy();
      return;
    }

    if (this.#columns !== this.#root.dataset.columns) this.#keepColumnsInAddress();
    this.#root.setAttribute("aria-busy", this.#answered !== this.#query);
    this.#feed.poll(this.#query);
  }

  /** Blazor's own navigation would make the page afresh, and lose the zoom. */
  #keepColumnsInAddress() {
    this.#columns = this.#root.dataset.columns;
    history.replaceState(history.state, "", this.#columns ? `/trends?columns=${this.#columns}` : "/trends");
  }

  /** @param {?import("./trend-feed.js").Answer} answer @param {string} query */
  #receive(answer, query) {
    if (!this.#root.isConnected) return;
    this.#root.querySelector(".trend-failed").hidden = answer !== null;
    if (answer === null) return;
    this.#answer = answer;
    this.#answered = query;
    this.#clock.zone = answer.zone;
    this.#period.learn(answer.first_ms, answer.now_ms);
    this.#root.querySelector(".trend-crowded").hidden = answer.marks_left_out === 0;
    this.#arrange(answer.charts);
    this.#draw();

    // charts.js fetches the heat map whenever its address changes.
    const end = this.#period.live ? "" : `&to=${answer.to_ms}`;
    this.#root.querySelector("img[data-chart]").dataset.chart = `/charts/Shape?lang=${this.#root.dataset.language}${end}`;
  }

  /** @param {import("./trend-feed.js").Chart[]} charts They are made afresh only when other columns are chosen. */
  #arrange(charts) {
    const layout = JSON.stringify(charts.map(chart => [chart.kind, chart.lines.map(line => line.column)]));
    if (layout === this.#layout) return;
    this.#layout = layout;
    this.#resizes.disconnect();
    for (const chart of this.#charts) chart.strip.plot.destroy();
    this.#charts = charts.map(chart => new TrendChart(chart, this.#period, this.#clock));
    this.#sheet.replaceChildren(...this.#charts.map(chart => chart.figure));
    for (const chart of this.#charts) this.#resizes.observe(chart.strip.host);
  }

  #draw() {
    if (this.#answer === null || !this.#root.isConnected) return;
    const awaited = this.#answered !== this.#query;
    const widthPx = this.#sheet.clientWidth;
    for (const [index, chart] of this.#charts.entries())
      chart.draw(this.#answer, this.#answer.charts[index], widthPx, awaited ? "" : this.#root.dataset.noReadings);
    this.#lane.draw(this.#answer.marks, widthPx);
    this.#controls.show();
    this.#root.setAttribute("aria-busy", awaited);
    if (this.#pinnedMs !== null && !this.#inView(this.#pinnedMs)) this.#pinnedMs = null;
    this.#point();
  }

  /** With no cursor, the read-outs are of all the time in view. */
  #point() {
    if (this.#answer === null) return;
    const cursorMs = this.#cursorMs;
    const timesMs = this.#answer.times_ms;
    const { fromMs, toMs } = this.#period;
    const rows = rowsIn(timesMs, cursorMs ?? fromMs, cursorMs ?? toMs);
    for (const chart of this.#charts) chart.read(rows);
    for (const part of [this.#lane, ...this.#charts]) part.strip.point(cursorMs, this.#spanMs);

    let when = this.#clock.stretch(fromMs, toMs);
    if (cursorMs !== null && rows.length > 0) when = this.#clock.stretch(timesMs[rows[0]], timesMs[rows[0] + 1]);
    else if (cursorMs !== null) when = `${this.#clock.date(cursorMs)}\n${this.#clock.time(cursorMs)}`;
    this.#root.querySelector(".trend-when b").textContent = when;
    this.#root.querySelector(".trend-when button").hidden = this.#pinnedMs === null;
    this.#root.classList.toggle("pinned", this.#pinnedMs !== null);
    this.#events.show(cursorMs === null ? [] : this.#marksNear(cursorMs, nearPx));
  }
}

/** @param {?HTMLElement} root The page's frame; null if it has already been left. It cleans up by itself when that goes. */
export function start(root) {
  if (root) new Board(root);
}
