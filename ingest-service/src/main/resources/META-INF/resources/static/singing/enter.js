/** The open entry link: a name, and then a page of one's own. */
import {call} from '../api.js';
import {byId, messageOf, notice} from '../view/dom.js';

const form = /** @type {HTMLFormElement} */ (byId('enter'));
const {token} = form.dataset;

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (form.ariaBusy === 'true') {
    return;
  }
  form.ariaBusy = 'true';
  form.querySelector('[role="alert"]')?.remove();
  try {
    const {url} = await call('POST', '/api/v1/entry', Object.fromEntries(new FormData(form)), {token});
    location.replace(url);
  } catch (error) {
    form.append(notice('bad', messageOf(error)));
    form.ariaBusy = 'false';
  }
});
