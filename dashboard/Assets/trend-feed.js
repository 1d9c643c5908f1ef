// Fetches the Trends page's figures. Only one request is ever on its way, even across two visits to the page:
// a browser opens six connections to a host, and STOP must always find one free.

/** @typedef {{ column: ?string, low: Array<?number>, high: Array<?number> }} Line */
/** @typedef {{ value: number, label: string, lesser: boolean }} Limit */
/** @typedef {{ kind: string, title: string, decimals: number, floor: ?number, limits: Limit[], lines: Line[] }} Chart */
/** @typedef {{ time_ms: number, kind: string, words: string, by: ?string, label: ?string, replay: ?string }} Mark */
/**
 * @typedef {object} Answer As TrendsAnswer.cs makes it.
 * @property {number} from_ms
 * @property {number} to_ms
 * @property {number} first_ms
 * @property {number} now_ms
 * @property {Array<{ from_ms: number, offset_ms: number }>} zone
 * @property {number[]} times_ms
 * @property {Chart[]} charts
 * @property {Mark[]} marks
 * @property {number} marks_left_out
 */

const againMs = 2000;
const patienceMs = 60_000;
/** A costly answer is asked for seldom: the page rests this many times as long as it waited. */
const restPerWait = 4;
let loading = false;

export class Feed {
  #asked = "";
  #dueAt = 0;

  /** @param {(answer: ?Answer, query: string) => void} receive Gets null if no answer came. */
  constructor(receive) {
    this.receive = receive;
  }

  /**
   * Asks if the query is new or its answer is old. Call it often.
   * @param {string} query
   */
  async poll(query) {
    if (loading || document.hidden || document.documentElement.classList.contains("stale")) return;
    if (query === this.#asked && performance.now() < this.#dueAt) return;

    loading = true;
    const began = performance.now();
    const answer = await fetch(`/trends/data.json?${query}`, { redirect: "error", signal: AbortSignal.timeout(patienceMs) })
      .then(reply => (reply.ok ? reply.json() : null))
      .catch(() => null);
    loading = false;
    this.#asked = query;
    this.#dueAt = performance.now() + Math.max(againMs, restPerWait * (performance.now() - began));
    this.receive(answer, query);
  }
}
