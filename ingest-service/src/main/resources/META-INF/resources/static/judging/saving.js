/** Saves a judge's grades in the order given, and keeps trying while the server is away. */
import {call, Refusal} from '../api.js';
import {messageOf} from '../view/dom.js';

const RETRY_MS = 3000;

export class Saver {
  /** @type {Map<string, {grade: number, comment: string}>} */
  #unsaved = new Map();
  #onNews;
  /** @type {Promise<void> | null} */
  #working = null;

  /** @param {(takeId: string, trouble: string | null) => void} onNews null is no trouble: it is saved */
  constructor(onNews) {
    this.#onNews = onNews;
  }

  get isBusy() {
    return this.#unsaved.size > 0;
  }

  /**
   * @param {string} takeId
   * @param {number} grade
   * @param {string} comment
   */
  save(takeId, grade, comment) {
    this.#unsaved.set(takeId, {grade, comment});
    this.#working ??= this.#work();
  }

  /** Waits until everything given so far is saved or refused. */
  async settled() {
    await this.#working;
  }

  async #work() {
    while (this.#unsaved.size) {
      const [[takeId, given]] = this.#unsaved;
      let trouble = null;
      try {
        await call('POST', `/api/v1/takes/${takeId}/judgements`, given);
      } catch (error) {
        if (error instanceof Refusal && (error.status === 0 || error.status >= 500)) {
          this.#onNews(takeId, 'A grade is not saved yet: the server cannot be reached. Stay on this page while we keep trying.');
          await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
          continue;
        }
        trouble = `A grade was not saved. ${messageOf(error)}`;
      }
      if (this.#unsaved.get(takeId) === given) {
        this.#unsaved.delete(takeId);
        this.#onNews(takeId, trouble);
      }
    }
    this.#working = null;
  }
}
