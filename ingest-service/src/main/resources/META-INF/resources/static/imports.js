/** Tells what an import did, and lists the rows and files that it left out. */
import {notice} from './forms.js';

/** @typedef {{where: string, message: string}} Remark */

const REMARKS_SHOWN = 500;

document.addEventListener('answered', (event) => {
  if (!(event instanceof CustomEvent && event.target instanceof HTMLFormElement)) {
    return;
  }
  const {added, known, singers_added: listed, accepted, received, problems, notes = []} = event.detail;
  const summary = accepted === undefined
    ? `${counted(added, 'singer')} added, ${known} already here.`
    : `${counted(accepted, 'take')} accepted, ${received} already here.`
      + (listed ? ` ${counted(listed, 'singer')} added from the roster.` : '');
  event.target.querySelector('[role="status"]')?.replaceChildren(
    notice('good', 'none', summary),
    ...remarks('bad', `${problems.length} left out:`, problems),
    ...remarks('warn', `${notes.length} to check:`, notes));
});

/**
 * @param {number} count
 * @param {string} noun
 */
function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * @param {string} tone
 * @param {string} heading
 * @param {Remark[]} all
 */
function remarks(tone, heading, all) {
  if (all.length === 0) {
    return [];
  }
  const lines = all.slice(0, REMARKS_SHOWN).map(({where, message}) => `${where}: ${message}`);
  if (all.length > REMARKS_SHOWN) {
    lines.push(`and ${all.length - REMARKS_SHOWN} more`);
  }
  const list = document.createElement('ul');
  list.append(...lines.map((textContent) => Object.assign(document.createElement('li'), {textContent})));
  return [notice(tone, 'none', heading), list];
}
