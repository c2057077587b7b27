// The buttons that step and play.
import { button, el, icon } from "../shared/dom.js";

/** @import { Player } from "./player.js" */

const SPEEDS = [0.5, 1, 2, 4, 16, 64];
// At a higher speed nobody reads, so every step gets the same time.
const FASTEST_READING_SPEED = 4;
/** In milliseconds: the time to look at the picture, and the time for a word at 240 words a minute. */
const [LOOKING_TIME, WORD_TIME] = [1600, 250];

/**
 * How many milliseconds a step stays while the run plays.
 * @param {string} sentence
 * @param {number} speed
 */
export function timeOnScreen(sentence, speed) {
  if (speed > FASTEST_READING_SPEED) return LOOKING_TIME / speed;
  const words = sentence.split(/\s+/).length;
  return (LOOKING_TIME + words * WORD_TIME) / speed;
}

export class Transport {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.playButton = button("play", "Play", () => this.toggle());
    this.playButton.classList.add("bw-primary");
    const back = button("back", "Previous step", () => this.step(-1));
    const forward = button("forward", "Next step", () => this.step(1));
    const leapsBack = [
      button("first", "First step", () => player.jump(0)),
      button("majorBack", "Previous major step", () => this.step(-1, true)),
    ];
    const leapsForward = [
      button("majorForward", "Next major step", () => this.step(1, true)),
      button("last", "Last step", () => player.jump(player.last)),
    ];
    this.backward = [back, ...leapsBack];
    this.forward = [forward, ...leapsForward];
    for (const control of [back, forward]) control.classList.add("bw-outlined");
    const options = SPEEDS.map((speed) => el("option", { value: speed }, `${speed}×`));
    this.speed = el(
      "select.bw-field",
      { "aria-label": "Speed", title: "Speed", onchange: () => this.scheduleNextStep() },
      options,
    );
    this.speed.value = "1";
    this.element = el("div.bw-row.bw-transport", {}, back, this.playButton, forward);
    this.leaps = el("div.bw-row.bw-leaps", {}, leapsBack, leapsForward, this.speed);
  }

  /**
   * @param {number} direction
   * @param {boolean} [major]
   */
  step(direction, major = false) {
    this.pause();
    this.player.move(direction, major);
  }

  toggle() {
    if (this.playing) return this.pause();
    if (this.player.index === this.player.last) this.player.go(0);
    else this.player.move(1);
    if (this.canContinue()) this.play();
  }

  canContinue() {
    return this.player.index < this.player.last && !this.player.predictor.question;
  }

  play() {
    this.setPlaying(true);
    this.scheduleNextStep();
  }

  pause() {
    clearTimeout(this.timer);
    if (this.playing) this.setPlaying(false);
  }

  scheduleNextStep() {
    clearTimeout(this.timer);
    if (!this.playing) return;
    const delay = timeOnScreen(this.player.narration.textContent, Number(this.speed.value));
    this.timer = setTimeout(() => {
      this.player.move(1);
      if (this.canContinue() && !this.player.breakpoints.matches(this.player.timeline.step)) this.scheduleNextStep();
      else this.pause();
    }, delay);
  }

  /** @param {number} direction */
  changeSpeed(direction) {
    this.speed.value = String(SPEEDS[this.speed.selectedIndex + direction] ?? this.speed.value);
    this.scheduleNextStep();
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    this.playing = playing;
    this.playButton.replaceChildren(icon(playing ? "pause" : "play"));
    this.playButton.title = this.playButton.ariaLabel = playing ? "Pause" : "Play";
  }

  render() {
    // Not `disabled`, which would take the keyboard focus away from the button.
    for (const control of this.backward) control.ariaDisabled = String(this.player.index === 0);
    for (const control of this.forward) control.ariaDisabled = String(this.player.index === this.player.last);
  }
}
