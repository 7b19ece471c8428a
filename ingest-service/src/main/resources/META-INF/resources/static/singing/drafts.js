/**
 * Keeps a take on the device from its first second until the server has it, so that neither a
 * reload nor a flat battery loses it. Where the browser allows no storage the page works without.
 *
 * @typedef {object} Draft
 * @property {string} key the Idempotency-Key under which it is sent, however often
 * @property {string} version the id of the exercise's version that was sung
 * @property {Blob} audio
 * @property {boolean} confirmed whether the singer has pressed Send
 */

const DRAFTS = 'drafts';
const PIECES = 'pieces';

/** @type {Promise<IDBDatabase>} */
const database = new Promise((resolve, reject) => {
  const request = indexedDB.open('alankar', 1);
  request.onupgradeneeded = () => [DRAFTS, PIECES].forEach((name) => request.result.createObjectStore(name));
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

/**
 * Runs one transaction, and tells whether it was stored.
 * @param {(drafts: IDBObjectStore, pieces: IDBObjectStore) => void} work
 * @returns {Promise<boolean>}
 */
async function transact(work) {
  try {
    const transaction = (await database).transaction([DRAFTS, PIECES], 'readwrite');
    work(transaction.objectStore(DRAFTS), transaction.objectStore(PIECES));
    return await new Promise((resolve) => {
      transaction.oncomplete = () => resolve(true);
      transaction.onabort = () => resolve(false);
    });
  } catch {
    return false;
  }
}

/** @param {...string} start every key that starts with these parts */
const under = (...start) => IDBKeyRange.bound(start, [...start, []]);

/**
 * @param {string} version
 * @param {Blob} audio
 * @returns {Draft}
 */
export function newDraft(version, audio) {
  // Unlike randomUUID, this is there on pages served over plain HTTP.
  return {key: crypto.getRandomValues(new Uint32Array(4)).join('-'), version, audio, confirmed: false};
}

/** @param {string} token */
export function forgetAllOf(token) {
  return transact((drafts, pieces) => [drafts, pieces].forEach((store) => store.delete(under(token))));
}

/** The place of one singer's unsent take of one exercise. */
export class Shelf {
  #place;

  /**
   * @param {string} token
   * @param {string} exercise
   */
  constructor(token, exercise) {
    this.#place = [token, exercise];
  }

  /** @param {Draft} draft */
  keep(draft) {
    return transact((drafts, pieces) => {
      drafts.put(draft, this.#place);
      pieces.delete(under(...this.#place));
    });
  }

  /**
   * Keeps the next piece of a recording that is under way.
   * @param {string} version
   * @param {number} index
   * @param {Blob} audio
   */
  keepPiece(version, index, audio) {
    return transact((_, pieces) => pieces.put({version, audio}, [...this.#place, index]));
  }

  clear() {
    return transact((drafts, pieces) => [drafts, pieces].forEach((store) => store.delete(under(...this.#place))));
  }

  /**
   * The draft, or as much as there is of a recording that was cut short.
   * @returns {Promise<Draft | null>}
   */
  async recover() {
    /** @type {IDBRequest[]} */
    let found = [];
    if (!await transact((drafts, pieces) => {
      found = [drafts.get(this.#place), pieces.getAll(under(...this.#place))];
    })) {
      return null;
    }
    /** @type {{version: string, audio: Blob}[]} */
    const pieces = found[1].result;
    if (found[0].result || !pieces.length) {
      return found[0].result ?? null;
    }
    return newDraft(pieces[0].version, new Blob(pieces.map((piece) => piece.audio), {type: pieces[0].audio.type}));
  }
}
