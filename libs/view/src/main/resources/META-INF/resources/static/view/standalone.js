/** Starts the page that is saved as one file. */
import {byId} from './dom.js';
import {showReport} from './report.js';

showReport(byId('report'), JSON.parse(byId('view').textContent ?? ''));
