/** The notes and ornaments of a report, row by row. */
import {clamp} from './data.js';
import {button, clock, html, svg} from './dom.js';
import {badge} from './marks.js';

/**
 * @import {Child} from './dom.js'
 * @import {Item, NoteItem, OrnamentItem} from './items.js'
 */

/**
 * @template T
 * @typedef {{title: string, cell: (item: T) => Child | Child[], class?: string}} Column
 */

const FIRST_ROWS = 40;
const MORE_ROWS = 200;
const NEEDLE_CENTS = 100;

/**
 * @param {NoteItem[]} notes
 * @param {(item: Item) => void} choose
 */
export function noteTable(notes, choose) {
  return table('Notes', 'Note', notes, choose, [
    {title: 'Verdict', cell: (note) => badge(note.verdict)},
    {title: 'Flat to sharp', cell: needle, class: 'wide-only'},
    {title: 'How it was sung', cell: (note) => note.remark},
  ]);
}

/**
 * @param {OrnamentItem[]} ornaments
 * @param {(item: Item) => void} choose
 */
export function ornamentTable(ornaments, choose) {
  return table('Ornaments', 'Ornament', ornaments, choose, [
    {title: 'Glide', cell: (ornament) => badge(ornament.glide) ?? '–', class: 'wide-only'},
    {title: 'Oscillation', cell: (ornament) => badge(ornament.oscillation) ?? '–', class: 'wide-only'},
    {title: 'Final', cell: (ornament) => badge(ornament.verdict) ?? '–'},
    {title: 'How it was sung', cell: (ornament) => [ornament.remark, partsInWords(ornament)]},
  ]);
}

/** @param {OrnamentItem} ornament */
function partsInWords({glide, oscillation}) {
  const parts = [glide && `Glide: ${glide.word.toLowerCase()}.`, oscillation && `Oscillation: ${oscillation.word.toLowerCase()}.`];
  return html('small', {class: 'narrow-only'}, parts.filter(Boolean).join(' '));
}

/** @param {NoteItem} note */
function needle({errorCents, verdict}) {
  return errorCents !== null && svg('svg', {class: 'needle', width: 132, height: 14, 'aria-hidden': 'true'},
    svg('rect', {x: 51, width: 30, y: 2, height: 10, rx: 2}),
    svg('path', {d: 'M6 7H126M66 1V13'}),
    svg('circle', {class: verdict?.tone, cx: 66 + 60 * clamp(errorCents / NEEDLE_CENTS, -1, 1), cy: 7, r: 4.5}));
}

/**
 * @template {Item} T
 * @param {string} heading
 * @param {string} noun
 * @param {T[]} items
 * @param {(item: Item) => void} choose
 * @param {Column<T>[]} middle
 */
function table(heading, noun, items, choose, middle) {
  /** @type {Column<T>[]} */
  const columns = [
    ...middle,
    {title: 'Score', cell: (item) => (item.score === undefined ? '' : String(Math.round(item.score))), class: 'number wide-only'},
  ];
  /** @param {T} item */
  const rowOf = (item) => html('tr', {},
    html('th', {scope: 'row'}, button(item.name, () => choose(item), {class: 'link'}), ' ',
      html('span', {class: 'when'}, clock(item.start, 1))),
    columns.map((column) => html('td', {class: column.class}, column.cell(item))));
  const body = html('tbody');
  const more = button('', () => add(MORE_ROWS));
  /** @param {number} count */
  function add(count) {
    body.append(...items.slice(body.rows.length, body.rows.length + count).map(rowOf));
    more.textContent = `Show more (${items.length - body.rows.length} left)`;
    more.hidden = body.rows.length === items.length;
  }
  add(FIRST_ROWS);
  return items.length > 0 && html('section', {class: 'stack'}, html('h2', {}, heading),
    html('div', {class: 'scroll'}, html('table', {},
      html('thead', {}, html('tr', {}, html('th', {scope: 'col'}, noun),
        columns.map((column) => html('th', {scope: 'col', class: column.class}, column.title)))),
      body)),
    more);
}
