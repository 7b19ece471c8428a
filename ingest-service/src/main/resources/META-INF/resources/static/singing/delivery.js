/** Sends a take until the server has it, or says that it never will take it. */
import {call, Refusal} from '../api.js';

/** @import {Draft} from './drafts.js' */

const FIRST_WAIT_MS = 2000;
const LONGEST_WAIT_MS = 60_000;

/**
 * @typedef {object} Listener
 * @property {(fraction: number) => void} onProgress
 * @property {(why: Refusal, tryNow: () => void, giveUp: () => void) => void} onWait
 */

/**
 * Every try carries the draft's one key, so an answer lost on its way back makes no second take.
 * @param {string} token
 * @param {Draft} draft
 * @param {Listener} listener
 */
export async function deliver(token, draft, {onProgress, onWait}) {
  const form = new FormData();
  form.append('audio', draft.audio, 'take');
  for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
    try {
      onProgress(0);
      return await call('POST', `/api/v1/entry/exercises/${draft.version}/takes`, form,
        {token, headers: {'Idempotency-Key': draft.key}, onProgress});
    } catch (error) {
      if (!(error instanceof Refusal && mayPass(error))) {
        throw error;
      }
      await new Promise((resolve, reject) => {
        const tryNow = () => resolve(null);
        setTimeout(tryNow, wait);
        addEventListener('online', tryNow, {once: true});
        onWait(error, tryNow, () => reject(error));
      });
    }
  }
}

/** @param {Refusal} refusal */
function mayPass({status, code}) {
  return status === 0 || status === 408 || status >= 500 || code === 'busy';
}
