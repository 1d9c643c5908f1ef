// What the charts and the lane of events share: a uPlot on the common time axis, with the cursor and a drag's span over it.

/** uPlot's minified build is a classic script, which a module cannot import. */
await new Promise((loaded, failed) => {
  const src = new URL("uplot.min.js", import.meta.url).href;
  document.head.append(Object.assign(document.createElement("script"), { src, onload: loaded, onerror: failed }));
});

/** The same on every strip, so that one time is one place. The right margin holds the columns' names. */
export const marginPx = { left: 52, right: 34 };

/** @param {string} name One of base.css. @returns {string} */
export function colour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);
}

/** @param {number} [weight] @returns {string} */
export function font(weight = 400) {
  return `${weight} 12px ${getComputedStyle(document.body).fontFamily}`;
}

/** @param {string} tag @param {object} [properties] @param {...(Node | string)} children Strings stay text. @returns {HTMLElement} */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export class Strip {
  #cursor = element("div", { className: "trend-cursor", hidden: true });
  #span = element("div", { className: "trend-span", hidden: true });

  /**
   * @param {HTMLElement} host
   * @param {import("./trend-period.js").Period} period
   * @param {import("./trend-clock.js").Clock} clock
   * @param {object} own
   * @param {object} own.options For uPlot.
   * @param {object} own.timeAxis
   * @param {object} own.valueAxis
   * @param {() => number[]} own.valueRange
   * @param {(context: CanvasRenderingContext2D, width: number, height: number) => void} own.paint
   *   Draws over the lines, in CSS pixels from the corner of the plot.
   */
  constructor(host, period, clock, { options, timeAxis, valueAxis, valueRange, paint }) {
    this.host = host;
    this.period = period;
    const ticks = plot => clock.ticks(period.fromMs, period.toMs, plot.width - marginPx.left - marginPx.right);
    const axis = { stroke: colour("muted"), font: font(), ticks: { show: false }, grid: { stroke: colour("faint"), width: 1 } };
    this.plot = new uPlot({
      ...options,
      width: 300,
      height: 60,
      legend: { show: false },
      cursor: { show: false },
      select: { show: false },
      scales: { x: { time: false, range: () => [period.fromMs, period.toMs] }, y: { range: valueRange } },
      axes: [
        {
          ...axis,
          incrs: [1e15],
          splits: plot => ticks(plot).map(tick => tick.ms),
          values: plot => ticks(plot).map(tick => tick.label),
          ...timeAxis,
        },
        { ...axis, size: marginPx.left, ...valueAxis },
      ],
      hooks: { draw: [plot => this.#paintOver(plot, paint)] },
    }, options.series.map(() => []), host);
    this.plot.over.append(this.#span, this.#cursor);
  }

  /** @param {number} ms @returns {number} From 0 at the left edge to 1 at the right. */
  shareOf(ms) {
    return (ms - this.period.fromMs) / this.period.lengthMs;
  }

  /** @param {Array<Array<?number>>} data As uPlot takes it. @param {number} widthPx */
  draw(data, widthPx) {
    this.plot.batch(() => {
      const height = this.host.clientHeight;
      if (widthPx !== this.plot.width || height !== this.plot.height) this.plot.setSize({ width: widthPx, height });
      this.plot.setData(data);
    });
  }

  /** @param {?number} cursorMs @param {?number[]} spanMs The two ends of a drag. */
  point(cursorMs, spanMs) {
    this.#cursor.hidden = cursorMs === null;
    if (cursorMs !== null) this.#cursor.style.left = `${100 * this.shareOf(cursorMs)}%`;
    this.#span.hidden = spanMs === null;
    if (spanMs === null) return;
    this.#span.style.left = `${100 * this.shareOf(spanMs[0])}%`;
    this.#span.style.right = `${100 * (1 - this.shareOf(spanMs[1]))}%`;
  }

  /** @param {object} plot @param {(context: CanvasRenderingContext2D, width: number, height: number) => void} paint */
  #paintOver({ ctx: context, bbox }, paint) {
    const ratio = uPlot.pxRatio;
    context.save();
    context.setTransform(ratio, 0, 0, ratio, bbox.left, bbox.top);
    context.setLineDash([]);
    context.font = font();
    context.textAlign = "left";
    context.textBaseline = "middle";
    paint(context, bbox.width / ratio, bbox.height / ratio);
    context.restore();
  }
}
