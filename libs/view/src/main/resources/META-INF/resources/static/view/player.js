/** Plays a recording, or any stretch of it. One player sounds at a time. */

/**
 * @typedef {'stopped' | 'waiting' | 'playing' | 'failed'} State
 *
 * @typedef {object} Listener
 * @property {(state: State) => void} [onState]
 * @property {(seconds: number) => void} [onTime]
 *
 * @typedef {object} Companion a second voice that keeps step with the player
 * @property {(seconds: number) => void} start
 * @property {(seconds: number) => void} follow
 * @property {() => void} stop
 */

/** What to tell the listener in each state. @type {Record<State, string>} */
export const NEWS = {
  stopped: '',
  playing: '',
  waiting: 'Preparing the sound…',
  failed: 'The sound could not be played. Try again in a moment.',
};

const TICK_MS = 15;

/** @type {Player | null} */
let sounding = null;

export function silence() {
  sounding?.stop();
}

export class Player {
  #audio = new Audio();
  #listener;
  /** @type {Companion | undefined} */
  #companion;
  #end = Infinity;
  #timer = 0;

  /**
   * @param {string} url
   * @param {Listener} listener
   */
  constructor(url, listener) {
    this.#listener = listener;
    this.#audio.preload = 'none';
    this.#audio.src = url;
    this.#audio.onplaying = () => this.#tell('playing');
    this.#audio.onwaiting = () => this.#audio.readyState === 0 && this.#tell('waiting');
    this.#audio.onended = () => this.stop();
    this.#audio.onerror = () => this.stop('failed');
  }

  get isPlaying() {
    return sounding === this;
  }

  /**
   * @param {number} [start]
   * @param {number} [end]
   * @param {Companion} [companion]
   */
  play(start = 0, end = Infinity, companion) {
    silence();
    sounding = this;
    this.#end = end;
    this.#companion = companion;
    if (this.#audio.error) {
      this.#audio.load();
    }
    this.#audio.currentTime = Math.max(0, start);
    this.#tell(this.#audio.readyState === 0 ? 'waiting' : 'playing');
    this.#audio.play().catch((error) => {
      if (error.name !== 'AbortError') {
        this.stop(error.name === 'NotAllowedError' ? 'stopped' : 'failed');
      }
    });
    companion?.start(start);
    this.#timer = setInterval(() => this.#tick(), TICK_MS);
  }

  /** @param {State} [state] */
  stop(state = 'stopped') {
    if (this.isPlaying) {
      clearInterval(this.#timer);
      this.#audio.pause();
      this.#companion?.stop();
      this.#tell(state);
      sounding = null;
    }
  }

  #tick() {
    const seconds = this.#audio.currentTime;
    if (seconds >= this.#end) {
      this.stop();
    } else if (this.#audio.readyState > 0) {
      this.#companion?.follow(seconds);
      this.#listener.onTime?.(seconds);
    }
  }

  /** @param {State} state */
  #tell(state) {
    if (this.isPlaying) {
      this.#listener.onState?.(state);
    }
  }
}
