/** A window on pitch over time that can be zoomed and moved. Only what is in view is drawn. */
import {clamp} from './data.js';
import {button, clock, fill, html, svg} from './dom.js';
import {listen} from './gestures.js';
import {ruler, staff} from './shapes.js';

/**
 * @import {Child} from './dom.js'
 * @import {Lines} from './lines.js'
 * @import {Frame} from './shapes.js'
 *
 * @typedef {object} Subject
 * @property {string} label
 * @property {number} from the first second that can be shown
 * @property {number} to
 * @property {number} headroom pixels above the staff, for the labels of ornaments
 * @property {Lines} lines
 * @property {(from: number, to: number) => number[]} pitches those that should be in view
 * @property {(frame: Frame) => Child[]} draw
 * @property {(target: Element, seconds: number) => void} tap
 * @property {(step: number) => void} step asked to choose the next thing, or the one before
 * @property {(target: Element) => ((seconds: number) => void) | null} [grab] takes over a drag
 */

const GUTTER = 46;
const RULER = 24;
const SHORTEST_SECONDS = 0.5;
const OPENING_SECONDS_PER_PIXEL = 0.028;
const MARGIN_CENTS = 130;
const LEAST_RANGE_CENTS = 700;
const EASING = 0.3;

export class Chart {
  #subject;
  #canvas = svg('svg', {'aria-hidden': 'true'});
  #cursor = svg('line', {class: 'cursor', visibility: 'hidden'});
  #slider = html('input', {type: 'range', step: 'any', 'aria-label': 'Position in the recording'});
  #stage;
  #from;
  #length = 0;
  /** @type {number[] | null} */
  #range = null;
  /** @type {number | null} */
  #cursorSeconds = null;
  #pending = 0;
  #zoomed = false;

  /** @param {Subject} subject */
  constructor(subject) {
    this.#subject = subject;
    this.#from = subject.from;
    this.#stage = html('div', {
      class: 'stage', tabindex: 0, role: 'group', onkeydown: (event) => this.#key(event),
      'aria-label': `${subject.label} The arrow keys choose a note; plus and minus zoom.`,
    }, this.#canvas);
    this.#slider.oninput = () => this.#show(this.#slider.valueAsNumber, this.#length);
    this.element = html('div', {class: 'chart'}, this.#stage, this.#slider);
    this.zoomButtons = html('div', {class: 'joined', role: 'group', 'aria-label': 'Zoom'},
      button('−', () => this.#zoom(1 / 2), {'aria-label': 'Zoom out'}),
      button('+', () => this.#zoom(2), {'aria-label': 'Zoom in'}),
      button('All', () => this.#zoom(0), {'aria-label': 'Show all'}));
    listen(this.#stage, {
      tap: (target, x) => subject.tap(target, this.#secondsAt(x)),
      drag: (target) => {
        const move = subject.grab?.(target);
        return (x, movedBy) => (move ? move(this.#secondsAt(x)) : this.#scroll(-movedBy));
      },
      scroll: (pixels) => this.#scroll(pixels),
      zoom: (factor, x) => this.#zoom(factor, this.#secondsAt(x)),
    });
    new ResizeObserver(() => this.#show(this.#from, this.#zoomed ? this.#length : this.#openingLength()))
      .observe(this.#stage);
  }

  get middle() {
    return this.#from + this.#length / 2;
  }

  /**
   * Brings a stretch into view, close enough to be seen.
   * @param {number} start
   * @param {number} end
   */
  reveal(start, end) {
    const length = Math.max(end - start, Math.min(this.#length, this.#openingLength()));
    if (length !== this.#length || start < this.#from || end > this.#from + length) {
      this.#show((start + end - length) / 2, length);
    }
    this.redraw();
  }

  /**
   * Moves the cursor, and turns the page when it runs off the edge.
   * @param {number | null} seconds
   */
  point(seconds) {
    this.#cursorSeconds = seconds;
    if (seconds !== null && (seconds < this.#from || seconds > this.#from + this.#length)) {
      this.#show(seconds - this.#length / 20, this.#length);
    }
    this.#placeCursor();
  }

  redraw() {
    if (!this.#pending) {
      this.#pending = requestAnimationFrame(() => {
        this.#pending = 0;
        if (this.#width() > 0 && this.#length > 0) {
          this.#draw();
        }
      });
    }
  }

  #draw() {
    const [low, high] = this.#easeRange();
    const top = this.#subject.headroom;
    const bottom = this.#stage.clientHeight - RULER;
    const width = this.#width();
    /** @type {Frame} */
    const frame = {
      from: this.#from, to: this.#from + this.#length, left: GUTTER, right: GUTTER + width, top, bottom,
      x: (seconds) => GUTTER + ((seconds - this.#from) / this.#length) * width,
      y: (cents) => bottom - ((cents - low) / (high - low)) * (bottom - top),
    };
    this.#cursor.setAttribute('y2', String(bottom));
    // The inner picture clips what is drawn, and keeps the outer one's coordinates.
    fill(this.#canvas, staff(frame, this.#subject.lines(low, high)), ruler(frame),
      svg('svg', {x: GUTTER, width, height: bottom, viewBox: `${GUTTER} 0 ${width} ${bottom}`},
        this.#subject.draw(frame), this.#cursor));
    this.#placeCursor();
  }

  /** The staff follows the pitches in view, over a few frames so that the eye can follow it. */
  #easeRange() {
    const pitches = this.#subject.pitches(this.#from, this.#from + this.#length);
    if (!pitches.length) {
      return this.#range ?? [5400, 6600];
    }
    const [low, high] = [Math.min(...pitches), Math.max(...pitches)];
    const margin = Math.max(MARGIN_CENTS, (LEAST_RANGE_CENTS - (high - low)) / 2);
    const wanted = [low - margin, high + margin];
    const now = this.#range ?? wanted;
    const near = wanted.every((cents, i) => Math.abs(cents - now[i]) < 5);
    if (near || matchMedia('(prefers-reduced-motion: reduce)').matches) {
      this.#range = wanted;
    } else {
      this.#range = now.map((cents, i) => cents + EASING * (wanted[i] - cents));
      this.redraw();
    }
    return this.#range;
  }

  #placeCursor() {
    const shown = this.#cursorSeconds !== null && this.#length > 0;
    const x = shown ? GUTTER + (((this.#cursorSeconds ?? 0) - this.#from) / this.#length) * this.#width() : 0;
    this.#cursor.setAttribute('transform', `translate(${x.toFixed(1)})`);
    this.#cursor.setAttribute('visibility', shown ? 'visible' : 'hidden');
  }

  /**
   * @param {number} from
   * @param {number} length
   */
  #show(from, length) {
    const {from: first, to: last} = this.#subject;
    this.#length = clamp(length, SHORTEST_SECONDS, last - first);
    this.#from = clamp(from, first, last - this.#length);
    Object.assign(this.#slider, {min: first, max: last - this.#length, value: this.#from});
    this.#slider.disabled = this.#length >= last - first;
    this.#slider.setAttribute('aria-valuetext', `${clock(this.#from, 1)} to ${clock(this.#from + this.#length, 1)}`);
    this.redraw();
  }

  /**
   * @param {number} factor above 1 is closer, and 0 shows all
   * @param {number} [about] the second that stays in its place
   */
  #zoom(factor, about = this.#cursorSeconds ?? this.middle) {
    const length = clamp(this.#length / factor, SHORTEST_SECONDS, this.#subject.to - this.#subject.from);
    this.#zoomed = true;
    const share = clamp((about - this.#from) / this.#length, 0, 1);
    this.#show(this.#from + share * (this.#length - length), length);
  }

  /** @param {number} pixels */
  #scroll(pixels) {
    this.#show(this.#from + (pixels / this.#width()) * this.#length, this.#length);
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowRight: () => this.#subject.step(1),
      ArrowLeft: () => this.#subject.step(-1),
      '+': () => this.#zoom(2),
      '=': () => this.#zoom(2),
      '-': () => this.#zoom(1 / 2),
    };
    if (event.key in actions && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      actions[event.key]();
    }
  }

  /** @param {number} x */
  #secondsAt(x) {
    return this.#from + ((x - GUTTER) / this.#width()) * this.#length;
  }

  #openingLength() {
    return OPENING_SECONDS_PER_PIXEL * this.#width();
  }

  #width() {
    return this.#stage.clientWidth - GUTTER;
  }
}
