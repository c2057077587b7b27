// Moves vis-network's view. It follows the steps until the user takes over.
import { between } from "./network-shots.js";

/** @import { Vis } from "../types/libraries.js" */
/** @import { Shot } from "../types/network.js" */

const GLIDE_MS = 420;

export class Camera {
  /** @type {Shot | undefined} Where the camera is, or is going, unless the user has moved it since. */
  target;
  following = true;
  moving = false;
  request = 0;

  /**
   * @param {Vis} network
   * @param {() => void} onTakeOver
   */
  constructor(network, onTakeOver) {
    this.network = network;
    this.onTakeOver = onTakeOver;
    for (const gesture of ["zoom", "dragging"]) network.on(gesture, () => this.takeOver());
  }

  /** @returns {Shot} */
  get shot() {
    return { ...this.network.getViewPosition(), scale: this.network.getScale() };
  }

  takeOver() {
    this.stop();
    this.target = undefined;
    this.following = false;
    this.onTakeOver();
  }

  /** @param {Shot} shot */
  cut(shot) {
    this.stop();
    this.target = shot;
    this.show(shot);
  }

  /** @param {Shot} shot */
  glide(shot) {
    if (shot === this.target) return;
    // Steps that come faster than a glide would leave the camera trailing behind them.
    if (this.moving || matchMedia("(prefers-reduced-motion: reduce)").matches) return this.cut(shot);
    const [from, started] = [this.shot, performance.now()];
    const advance = () => {
      const share = (performance.now() - started) / GLIDE_MS;
      this.moving = share < 1;
      this.show(between(from, shot, share));
      if (this.moving) this.request = requestAnimationFrame(advance);
    };
    this.target = shot;
    this.moving = true;
    this.request = requestAnimationFrame(advance);
  }

  /** @param {Shot} shot */
  show({ x, y, scale }) {
    this.network.moveTo({ position: { x, y }, scale });
  }

  stop() {
    cancelAnimationFrame(this.request);
    this.moving = false;
  }
}
