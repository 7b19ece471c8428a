/** @import {Note} from './data.js' */

/** Between the take's clock and the reference's: straight from each note's edge to the next. */
export class TimeMap {
  /** @type {number[]} */
  #take = [];
  /** @type {number[]} */
  #reference = [];

  /** @param {Note[]} notes */
  constructor(notes) {
    for (const note of notes) {
      this.#tie(note.start_s, note.reference_start_s);
      this.#tie(note.end_s, note.reference_end_s);
    }
  }

  /** @param {number} referenceSeconds */
  toTake(referenceSeconds) {
    return follow(this.#reference, this.#take, referenceSeconds);
  }

  /** @param {number} takeSeconds */
  toReference(takeSeconds) {
    return follow(this.#take, this.#reference, takeSeconds);
  }

  /**
   * @param {number | null} take
   * @param {number | undefined} reference
   */
  #tie(take, reference) {
    if (take !== null && reference !== undefined
        && take >= (this.#take.at(-1) ?? 0) && reference >= (this.#reference.at(-1) ?? 0)) {
      this.#take.push(take);
      this.#reference.push(reference);
    }
  }
}

/**
 * Before the first tie and after the last, both clocks run at one speed.
 * @param {number[]} from
 * @param {number[]} to
 * @param {number} seconds
 */
function follow(from, to, seconds) {
  if (!from.length) {
    return seconds;
  }
  let low = 0;
  let high = from.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (from[middle] <= seconds) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  const before = Math.max(0, low - 1);
  const pace = low === 0 || low === from.length ? 1 : (to[low] - to[before]) / (from[low] - from[before]);
  return to[before] + pace * (seconds - from[before]);
}
