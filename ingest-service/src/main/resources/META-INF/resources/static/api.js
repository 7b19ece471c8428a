/** Calls the API from a page. */

/** A request that was not carried out. Its message can be shown to a person. */
export class Refusal extends Error {
  /**
   * @param {number} status 0 where the server was not reached
   * @param {string} code
   * @param {string} message
   */
  constructor(status, code, message) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/**
 * @typedef {object} Options
 * @property {string} [token] sent in place of the session, such as the secret of a singer's link
 * @property {Record<string, string>} [headers]
 * @property {(fraction: number) => void} [onProgress] told how much of the body has been sent
 */

/**
 * Sends a request, and gives the JSON of its answer. Unlike fetch, it can tell an upload's progress.
 * @param {string} method
 * @param {string} path
 * @param {object | FormData} [body] anything but FormData is sent as JSON
 * @param {Options} [options]
 * @returns {Promise<any>}
 */
export function call(method, path, body, options = {}) {
  const request = new XMLHttpRequest();
  request.open(method, path);
  request.responseType = 'json';
  const csrf = document.querySelector('meta[name="csrf-token"]')?.getAttribute('content');
  if (options.token) {
    request.setRequestHeader('Authorization', `Bearer ${options.token}`);
  } else if (csrf) {
    request.setRequestHeader('X-CSRF-Token', csrf);
  }
  for (const [name, value] of Object.entries(options.headers ?? {})) {
    request.setRequestHeader(name, value);
  }
  request.upload.onprogress = (event) => options.onProgress?.(event.loaded / (event.total || 1));
  return new Promise((resolve, reject) => {
    request.onloadend = () => {
      if (request.status >= 200 && request.status < 300) {
        resolve(request.response);
      } else {
        reject(refusalOf(request, Boolean(options.token)));
      }
    };
    if (body === undefined || body instanceof FormData) {
      request.send(body);
    } else {
      request.setRequestHeader('Content-Type', 'application/json');
      request.send(JSON.stringify(body));
    }
  });
}

/**
 * @param {XMLHttpRequest} request
 * @param {boolean} byLink
 */
function refusalOf({status, response}, byLink) {
  if (status === 0) {
    return new Refusal(0, 'offline', 'The server cannot be reached. Check your connection and try again.');
  }
  if (status === 401) {
    return new Refusal(401, 'unauthenticated',
      byLink ? 'This link no longer works.' : 'You are signed out. Reload the page to sign in again.');
  }
  return new Refusal(status, response?.code ?? 'unknown',
    response?.detail ?? `The server answered with error ${status}. Try again shortly.`);
}
