// The stretch of time that the charts show. It either follows the present, or stands where it was put.
const shortestMs = 10_000;
/** A young journal is shown at least this long, as the gateway has it. */
const youngestMs = 60_000;

export class Period {
  fromMs = 0;
  toMs = youngestMs;
  /** @type {?number} While it follows the present, how far it looks back: Infinity for the whole journal. Otherwise null. */
  lastS = 3600;
  #firstMs = 0;
  #nowMs = youngestMs;

  /** @returns {boolean} */
  get live() {
    return this.lastS !== null;
  }

  /** @returns {number} */
  get lengthMs() {
    return this.toMs - this.fromMs;
  }

  /** @returns {string} As the gateway reads it. */
  get query() {
    if (!this.live) return `from=${this.fromMs}&to=${this.toMs}`;
    return this.lastS === Infinity ? "" : `last=${this.lastS}`;
  }

  /** @returns {Record<string, boolean>} Which of the buttons would change anything. */
  get moves() {
    return {
      earlier: this.fromMs > this.#firstMs,
      later: !this.live,
      in: this.lengthMs > shortestMs,
      out: this.fromMs > this.#firstMs || !this.live,
      live: true,
    };
  }

  /** @param {number} firstMs When the journal began. @param {number} nowMs */
  learn(firstMs, nowMs) {
    this.#nowMs = Math.max(this.#nowMs, nowMs);
    this.#firstMs = Math.min(firstMs, this.#nowMs - youngestMs);
    if (this.live) this.follow(this.lastS);
  }

  /** @param {number} lastS */
  follow(lastS) {
    this.lastS = lastS;
    this.toMs = this.#nowMs;
    this.fromMs = Math.max(this.#firstMs, this.#nowMs - 1000 * lastS);
  }

  /** @param {number} fromMs @param {number} toMs @returns {boolean} False if the journal has none of that time. */
  show(fromMs, toMs) {
    const startMs = Math.max(fromMs, this.#firstMs);
    const endMs = Math.min(toMs, this.#nowMs);
    if (!(startMs < endMs)) return false;
    const lengthMs = Math.max(shortestMs, endMs - startMs);
    this.#stand((startMs + endMs - lengthMs) / 2, lengthMs);
    return true;
  }

  /** @param {number} byMs Moved up to the present, it follows it again. */
  pan(byMs) {
    if (this.toMs + byMs < this.#nowMs) this.#stand(this.fromMs + byMs, this.lengthMs);
    else this.goLive();
  }

  /** @param {number} factor Under 1 is closer. @param {?number} aboutMs The time to put in the middle. */
  zoom(factor, aboutMs) {
    const lengthMs = Math.max(shortestMs, this.lengthMs * factor);
    if (lengthMs >= this.#nowMs - this.#firstMs) this.follow(Infinity);
    else if (this.live && aboutMs === null) this.follow(Math.round(lengthMs / 1000));
    else this.#stand((aboutMs ?? this.fromMs + this.lengthMs / 2) - lengthMs / 2, lengthMs);
  }

  goLive() {
    this.follow(this.lastS ?? Math.round(this.lengthMs / 1000));
  }

  /** @param {number} fromMs @param {number} lengthMs */
  #stand(fromMs, lengthMs) {
    this.lastS = null;
    this.fromMs = Math.round(Math.max(this.#firstMs, Math.min(fromMs, this.#nowMs - lengthMs)));
    this.toMs = this.fromMs + Math.round(lengthMs);
  }
}
