/** A judge's way through the takes. Those already met stay, so that they can go back. */
import {call} from '../api.js';

/**
 * @typedef {object} Hearing
 * @property {string} take_id
 * @property {string} exercise
 * @property {string[]} warnings
 * @property {number | null} machine_grade
 * @property {number | null} machine_score
 * @property {number | null} grade
 * @property {string} comment
 */

/** More are fetched this many takes early, which gives their playback copies time to be made. */
const EARLY = 3;

export class Queue {
  waiting = 0;
  graded = 0;
  /** @type {Hearing[]} */
  #met = [];
  #path;
  #ofGraded;
  #ready;
  /** @type {Promise<void> | null} */
  #fetching = null;

  /**
   * @param {string} audition
   * @param {boolean} ofGraded whether it goes through the takes that the judge has graded
   * @param {() => Promise<void>} ready waits until the server knows of every grade
   */
  constructor(audition, ofGraded, ready) {
    this.#path = `/api/v1/auditions/${audition}/review?graded=${ofGraded}`;
    this.#ofGraded = ofGraded;
    this.#ready = ready;
  }

  /**
   * @param {number} position
   * @returns {Promise<Hearing | undefined>} nothing past the end
   */
  async at(position) {
    if (position >= this.#met.length) {
      await this.#more();
    } else if (position === this.#met.length - EARLY) {
      // A failure here is met again, and shown, when the judge reaches the end.
      this.#more().catch(() => {});
    }
    return this.#met[position];
  }

  /**
   * @param {Hearing} hearing
   * @param {number} grade
   */
  give(hearing, grade) {
    if (hearing.grade === null) {
      this.waiting--;
      this.graded++;
    }
    hearing.grade = grade;
  }

  #more() {
    this.#fetching ??= this.#fetch().finally(() => {
      this.#fetching = null;
    });
    return this.#fetching;
  }

  /** The queue shifts as others judge, so it is read from its head, until something new turns up. */
  async #fetch() {
    await this.#ready();
    const known = new Set(this.#met.map((hearing) => hearing.take_id));
    for (let skip = 0; this.#met.length === known.size;) {
      /** @type {{waiting: number, graded: number, items: Hearing[]}} */
      const {waiting, graded, items} = await call('GET', `${this.#path}&skip=${skip}`);
      Object.assign(this, {waiting, graded});
      this.#met.push(...items.filter((hearing) => !known.has(hearing.take_id)));
      skip += items.length;
      if (!items.length || skip >= (this.#ofGraded ? graded : waiting)) {
        return;
      }
    }
  }
}
