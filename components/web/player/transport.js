// The buttons that step and play.
import { button, el, icon } from "../shared/dom.js";

const SPEEDS = [0.5, 1, 2, 4, 16, 64];
const STEP_MILLISECONDS = 1600;

export class Transport {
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
      { "aria-label": "Speed", title: "Speed", onchange: () => this.retime() },
      options,
    );
    this.speed.value = "1";
    this.element = el("div.bw-row.bw-transport", {}, this.backward, this.playButton, this.forward, this.speed);
  }

  step(direction, major = false) {
    this.pause();
    this.player.move(direction, major);
  }

  toggle() {
    if (this.playing) return this.pause();
    if (this.player.index === this.player.last) this.player.go(0);
    else this.player.move(1);
    if (this.canGoOn()) this.play();
  }

  canGoOn() {
    return this.player.index < this.player.last && !this.player.predictor.question;
  }

  play() {
    this.setPlaying(true);
    this.retime();
  }

  pause() {
    clearTimeout(this.timer);
    if (this.playing) this.setPlaying(false);
  }

  retime() {
    clearTimeout(this.timer);
    if (!this.playing) return;
    this.timer = setTimeout(() => {
      this.player.move(1);
      if (this.canGoOn() && !this.player.breakpoints.matches(this.player.timeline.step)) this.retime();
      else this.pause();
    }, STEP_MILLISECONDS / this.speed.value);
  }

  changeSpeed(direction) {
    this.speed.value = SPEEDS[this.speed.selectedIndex + direction] ?? this.speed.value;
    this.retime();
  }

  setPlaying(playing) {
    this.playing = playing;
    this.playButton.replaceChildren(icon(playing ? "pause" : "play"));
    this.playButton.title = this.playButton.ariaLabel = playing ? "Pause" : "Play";
  }

  render() {
    // A button that is really disabled would drop the keyboard's focus.
    for (const control of this.backward) control.ariaDisabled = this.player.index === 0;
    for (const control of this.forward) control.ariaDisabled = this.player.index === this.player.last;
  }
}
