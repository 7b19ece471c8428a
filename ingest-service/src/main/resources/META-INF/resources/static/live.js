/**
 * Keeps the parts of a page that have an id and data-live up to date, by fetching the page again:
 * often while one of them says "busy", and otherwise seldom.
 */
import {localiseTimes} from './forms.js';

const BUSY_MILLIS = 2000;
const IDLE_MILLIS = 15_000;

function schedule() {
  setTimeout(() => {
    // A lost connection is no news: the next turn tries again.
    void refresh().catch(() => {}).finally(schedule);
  }, document.querySelector('[data-live="busy"]') ? BUSY_MILLIS : IDLE_MILLIS);
}

async function refresh() {
  const answer = document.hidden ? null : await fetch(location.href);
  if (!answer?.ok) {
    return;
  }
  const page = new DOMParser().parseFromString(await answer.text(), 'text/html');
  localiseTimes(page);
  for (const part of document.querySelectorAll('[data-live]')) {
    const fresh = page.getElementById(part.id);
    if (!fresh) {
      location.reload();
    } else if (!part.isEqualNode(fresh) && !isInUse(part)) {
      part.replaceWith(fresh);
    }
  }
}

/**
 * Replacing such a part would take away someone's place, or an error that they are reading.
 * @param {Element} part
 */
function isInUse(part) {
  return part.querySelector(':focus-visible, [aria-busy="true"], [role="alert"]') !== null;
}

schedule();
