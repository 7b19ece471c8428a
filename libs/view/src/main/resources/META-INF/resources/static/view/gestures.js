/** Turns pointers on a chart into taps, drags and pinches. */

/**
 * @typedef {object} Gestures positions are pixels from the element's left edge
 * @property {(target: Element, x: number) => void} tap
 * @property {(target: Element) => (x: number, movedBy: number) => void} drag gives what follows the drag
 * @property {(pixels: number) => void} scroll
 * @property {(factor: number, x: number) => void} zoom
 */

const TAP_PIXELS = 5;

/**
 * @param {HTMLElement} element
 * @param {Gestures} gestures
 */
export function listen(element, gestures) {
  /** @type {Map<number, number>} */
  const pointers = new Map();
  /** @type {{target: Element, follow?: (x: number, movedBy: number) => void} | null} */
  let press = null;
  /** @param {MouseEvent} event */
  const xOf = (event) => event.clientX - element.getBoundingClientRect().left;

  element.addEventListener('pointerdown', (event) => {
    if (event.button === 0 && event.target instanceof Element) {
      pointers.set(event.pointerId, xOf(event));
      press = pointers.size === 1 ? {target: event.target} : null;
      element.setPointerCapture(event.pointerId);
    }
  });
  element.addEventListener('pointermove', (event) => {
    const before = pointers.get(event.pointerId);
    const x = xOf(event);
    if (before === undefined || (press && !press.follow && Math.abs(x - before) < TAP_PIXELS)) {
      return;
    }
    pointers.set(event.pointerId, x);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (press) {
      press.follow ??= gestures.drag(press.target);
      press.follow(x, x - before);
    } else if (other !== undefined) {
      gestures.zoom((20 + Math.abs(x - other)) / (20 + Math.abs(before - other)), other);
    }
  });
  element.addEventListener('pointerup', (event) => {
    if (pointers.delete(event.pointerId) && press && !press.follow) {
      gestures.tap(press.target, xOf(event));
    }
  });
  element.addEventListener('pointercancel', (event) => pointers.delete(event.pointerId));
  element.addEventListener('wheel', (event) => {
    if (event.ctrlKey) {
      event.preventDefault();
      gestures.zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 100), xOf(event));
    } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      event.preventDefault();
      gestures.scroll(event.deltaX);
    }
  }, {passive: false});
}
