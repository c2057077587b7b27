// The buttons that step and play.
import { button, el, icon } from "../shared/dom.js";

/** @import { Player } from "./player.js" */

const SPEEDS = [0.5, 1, 2, 4, 16, 64];
const STEP_MILLISECONDS = 1600;

export class Transport {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.playButton = button("play", "Play", () => this.toggle());
    this.playButton.classList.add("bw-primary");
    this.backward = [
      button("first", "First step", () => player.jump(0)),
      button("majorBack", "Previous major step", () => this.step(-1, true)),
      button("back", "Previous step", () => this.step(-1)),
    ];
    this.forward = [
      button("forward", "Next step", () => this.step(1)),
      button("majorForward", "Next major step", () => this.step(1, true)),
      button("last", "Last step", () => player.jump(player.last)),
    ];
    const options = SPEEDS.map((speed) => el("option", { value: speed }, `${speed}×`));
    this.speed = el(
      "select.bw-field",
      { "aria-label": "Speed", title: "Speed", onchange: () => this.scheduleNextStep() },
      options,
    );
    this.speed.value = "1";
    this.element = el("div.bw-row.bw-transport", {}, this.backward, this.playButton, this.forward, this.speed);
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
    this.timer = setTimeout(() => {
      this.player.move(1);
      if (this.canContinue() && !this.player.breakpoints.matches(this.player.timeline.step)) this.scheduleNextStep();
      else this.pause();
    }, STEP_MILLISECONDS / Number(this.speed.value));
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
