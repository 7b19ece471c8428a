/** Draws the staff, the ruler and contours. */
import {clock, svg} from './dom.js';

/**
 * @import {Trace} from './data.js'
 * @import {Line} from './lines.js'
 *
 * @typedef {object} Frame the part of the music that is in view, and where it lies in pixels
 * @property {number} from in seconds
 * @property {number} to
 * @property {number} left
 * @property {number} right
 * @property {number} top
 * @property {number} bottom
 * @property {(seconds: number) => number} x
 * @property {(cents: number) => number} y
 */

const LABEL_HEIGHT = 14;
const TICK_WIDTH = 64;
const TICK_SECONDS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600];
const LEAP_CENTS = 400;

/**
 * @param {Frame} frame
 * @param {Line[]} lines
 */
export function staff(frame, lines) {
  /** @type {number[]} */
  const named = [];
  const byNeed = [...lines].sort((a, b) => b.rank - a.rank || b.uses - a.uses);
  return svg('g', {class: 'staff'}, byNeed.map(({cents, name, rank}) => {
    const y = Math.round(frame.y(cents)) + 0.5;
    const room = rank ? LABEL_HEIGHT : 1.6 * LABEL_HEIGHT;
    const fits = named.every((other) => Math.abs(other - y) >= room);
    if (fits) {
      named.push(y);
    }
    return svg('g', {class: `rank-${rank}`},
      svg('line', {x1: frame.left, x2: frame.right, y1: y, y2: y}),
      fits && svg('text', {x: frame.left - 7, y: y + 4}, name));
  }));
}

/** @param {Frame} frame */
export function ruler(frame) {
  const step = TICK_SECONDS.find((seconds) => frame.x(seconds) - frame.x(0) >= TICK_WIDTH) ?? 1200;
  /** @type {(SVGElement | false)[]} */
  const ticks = [];
  for (let i = Math.max(0, Math.ceil(frame.from / step)); i * step <= frame.to; i++) {
    const x = Math.round(frame.x(i * step)) + 0.5;
    ticks.push(svg('line', {x1: x, x2: x, y1: frame.bottom, y2: frame.bottom + 5}),
      x < frame.right - 16 && svg('text', {x, y: frame.bottom + 18}, clock(i * step, step < 1 ? 1 : 0)));
  }
  return svg('g', {class: 'ruler'}, ticks);
}

/**
 * A contour as one path. Each column of pixels keeps only its highest and lowest pitch, so that
 * twenty minutes draw as quickly as twenty seconds.
 * @param {Frame} frame
 * @param {Trace} trace
 * @param {string} className
 * @param {{shiftCents?: number, toChart?: (s: number) => number, fromChart?: (s: number) => number}} [place]
 */
export function contour(frame, trace, className, place = {}) {
  const {shiftCents = 0, toChart = (s) => s, fromChart = (s) => s} = place;
  const first = Math.max(0, Math.floor(fromChart(frame.from) / trace.hop_s));
  const last = Math.min(trace.cents.length - 1, Math.ceil(fromChart(frame.to) / trace.hop_s));
  const step = Math.max(1, Math.floor((last - first) / (frame.right - frame.left)));
  let path = '';
  let before = 0;
  for (let start = first; start <= last; start += step) {
    const sung = trace.cents.slice(start, start + step).filter(Boolean);
    if (sung.length) {
      const x = frame.x(toChart(start * trace.hop_s)).toFixed(1);
      const ends = [Math.min(...sung), Math.max(...sung)];
      const [one, other] = sung[0] <= sung[sung.length - 1] ? ends : ends.reverse();
      const joined = before && Math.abs(one - before) < LEAP_CENTS;
      path += `${joined ? 'L' : 'M'}${x} ${frame.y(one + shiftCents).toFixed(1)}`;
      if (other !== one) {
        path += `V${frame.y(other + shiftCents).toFixed(1)}`;
      }
      before = other;
    } else {
      before = 0;
    }
  }
  return svg('path', {class: `contour ${className}`, d: path});
}

/**
 * The place of a note's bar, which is a third of a semitone to either side where space allows.
 * @param {Frame} frame
 * @param {number} start
 * @param {number} end
 * @param {number} cents
 */
export function barAt(frame, start, end, cents) {
  const height = Math.max(12, Math.min(34, frame.y(0) - frame.y(66)));
  const width = Math.max(2, frame.x(end) - frame.x(start) - 1);
  return {x: frame.x(start), y: frame.y(cents) - height / 2, width, height, rx: Math.min(3, width / 2)};
}

/**
 * The middle of as much of a stretch as is in view, and its width, for a label.
 * @param {Frame} frame
 * @param {number} start
 * @param {number} end
 */
export function visiblePart(frame, start, end) {
  const left = Math.max(frame.left, frame.x(start));
  const right = Math.min(frame.right, frame.x(end));
  return {middle: (left + right) / 2, width: right - left};
}
