/** Two ways for the reference to sing along with a take. */
import {clamp, hzOf} from './data.js';

/**
 * @import {Trace} from './data.js'
 * @import {Companion} from './player.js'
 * @import {TimeMap} from './timemap.js'
 */

/** The pace is chosen so that the voices will be together this far ahead. */
const AHEAD_SECONDS = 0.5;
const JUMP_SECONDS = 0.35;
const TONE_LEVEL = 0.15;

/**
 * The reference's own recording, hurried and held back to keep to the take.
 * @param {string} url
 * @param {TimeMap} map
 * @returns {Companion}
 */
export function recordingInStep(url, map) {
  const audio = new Audio();
  audio.preload = 'none';
  audio.src = url;
  let wanted = false;
  const resume = () => audio.play().catch(() => {
    wanted = false;
  });
  return {
    start(seconds) {
      wanted = true;
      audio.currentTime = Math.max(0, map.toReference(seconds));
      resume();
    },
    follow(seconds) {
      const due = map.toReference(seconds);
      if (!wanted || audio.seeking || audio.readyState === 0) {
        return;
      }
      audio.muted = due < 0;
      if (due < audio.duration && Math.abs(audio.currentTime - Math.max(0, due)) > JUMP_SECONDS) {
        audio.currentTime = Math.max(0, due);
        resume();
      }
      const pace = clamp((map.toReference(seconds + AHEAD_SECONDS) - audio.currentTime) / AHEAD_SECONDS, 0.5, 2);
      if (Math.abs(pace - audio.playbackRate) > 0.04) {
        audio.playbackRate = pace;
      }
    },
    stop: () => audio.pause(),
  };
}

/**
 * The reference's contour as a tone in the singer's key, for when the two keys would clash.
 * @param {Trace} trace
 * @param {TimeMap} map
 * @param {number} shiftCents
 * @returns {Companion}
 */
export function toneInStep(trace, map, shiftCents) {
  /** @type {{context: AudioContext, tone: OscillatorNode, level: GainNode} | null} */
  let voice = null;
  return {
    start() {
      const context = new AudioContext();
      const periodicWave = new PeriodicWave(context, {imag: [0, 1, 1, 1]});
      voice = {context, tone: new OscillatorNode(context, {periodicWave}), level: new GainNode(context, {gain: 0})};
      voice.tone.connect(voice.level).connect(context.destination);
      voice.tone.start();
    },
    follow(seconds) {
      const cents = trace.cents[Math.round(map.toReference(seconds) / trace.hop_s)];
      voice?.level.gain.setTargetAtTime(cents ? TONE_LEVEL : 0, voice.context.currentTime, 0.01);
      if (cents) {
        voice?.tone.frequency.setTargetAtTime(hzOf(cents + shiftCents), voice.context.currentTime, 0.008);
      }
    },
    stop: () => void voice?.context.close(),
  };
}
