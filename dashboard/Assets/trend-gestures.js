// Turns a mouse or a finger on a strip into what is meant: point, pin the cursor, choose a span, or move along.
import { marginPx } from "./trend-strip.js";

/** A press that wanders less than this is a tap. A gloved finger is never quite still. */
const tapPx = 10;

/**
 * @typedef {object} Gestures Places are shares of the time axis, from 0 to 1.
 * @property {(share: ?number) => void} hover Null when the mouse has left.
 * @property {(share: number, onLane: boolean) => void} tap
 * @property {(shares: ?number[]) => void} span While it is dragged; null when it is given up.
 * @property {(shares: number[]) => void} zoom
 * @property {(byShare: number) => void} pan
 */

/** @param {HTMLElement} board @param {Gestures} on */
export function watchGestures(board, on) {
  /** @type {?{ id: number, strip: Element, onLane: boolean, pans: boolean, startX: number, lastX: number, dragged: boolean }} */
  let press = null;

  /** @param {Element} strip @returns {number} */
  const axisPx = strip => strip.clientWidth - marginPx.left - marginPx.right;

  /** @param {Element} strip @param {number} x @returns {number} */
  const shareAt = (strip, x) => Math.min(1, Math.max(0, (x - strip.getBoundingClientRect().left - marginPx.left) / axisPx(strip)));

  /** @param {number} x @returns {number[]} */
  const spanTo = x => [shareAt(press.strip, press.startX), shareAt(press.strip, x)].sort((a, b) => a - b);

  board.addEventListener("pointerdown", event => {
    const strip = event.target.closest(".u-wrap");
    if (!strip || !event.isPrimary || event.button !== 0) return;
    const onLane = strip.closest(".trend-lane") !== null;
    const x = event.clientX;
    press = { id: event.pointerId, strip, onLane, pans: onLane || event.shiftKey, startX: x, lastX: x, dragged: false };
    strip.setPointerCapture(event.pointerId);
  });

  board.addEventListener("pointermove", event => {
    if (press?.id !== event.pointerId) {
      const strip = event.target.closest(".u-wrap");
      if (event.pointerType !== "touch") on.hover(strip && shareAt(strip, event.clientX));
      return;
    }

    press.dragged ||= Math.abs(event.clientX - press.startX) > tapPx;
    if (!press.dragged) return;
    if (press.pans) on.pan((press.lastX - event.clientX) / axisPx(press.strip));
    else on.span(spanTo(event.clientX));
    press.lastX = event.clientX;
  });

  board.addEventListener("pointerup", event => {
    if (press?.id !== event.pointerId) return;
    if (!press.dragged) on.tap(shareAt(press.strip, event.clientX), press.onLane);
    else if (!press.pans && Math.abs(event.clientX - press.startX) > tapPx) on.zoom(spanTo(event.clientX));
  });

  // This follows a release, and also comes when the browser takes the finger for scrolling.
  board.addEventListener("lostpointercapture", event => {
    if (press?.id !== event.pointerId || event.target !== press.strip) return;
    press = null;
    on.span(null);
  });

  // A tap makes the events' words grow, and the click that follows a touch would land on whatever had moved under the finger.
  board.addEventListener("touchend", event => event.target.closest(".u-wrap") && event.cancelable && event.preventDefault());
  board.addEventListener("pointerleave", () => on.hover(null));
}
