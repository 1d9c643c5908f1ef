// A second tap on the same spot is one press, whatever has come to lie under the finger meanwhile. STOP is not part of this.
const doubleMs = 600;
const samePx = 30;

/** @type {MouseEvent | undefined} */
let last;

/** @param {MouseEvent} tap */
function isSecond(tap) {
  return last !== undefined && tap.timeStamp - last.timeStamp < doubleMs
    && Math.hypot(tap.clientX - last.clientX, tap.clientY - last.clientY) < samePx;
}

addEventListener("click", tap => {
  if (isSecond(tap) && tap.target.closest("[data-once]")) {
    tap.stopImmediatePropagation();
    tap.preventDefault();
  }
  last = tap;
}, { capture: true });

// In a row of readings, Enter goes to the next box. From the last it goes to the button, so the plan can be looked at first.
addEventListener("keydown", key => {
  if (key.key !== "Enter" || key.isComposing || !key.target.matches(".level-boxes input")) return;
  key.preventDefault();
  const stops = [...key.target.form.querySelectorAll(".level-boxes input, #send-readings")];
  const next = stops[stops.indexOf(key.target) + 1];
  next.focus();
  next.select?.();
});
