// The series that the user points at. All of a player's views share one, and light what they have of that series.

export class Spotlight {
  /** @type {number | undefined} */
  series;
  /** @type {(() => void)[]} */
  listeners = [];

  /** @param {number | undefined} series */
  point(series) {
    if (series === this.series) return;
    this.series = series;
    for (const listener of this.listeners) listener();
  }

  /** @param {() => void} listener */
  listen(listener) {
    this.listeners.push(listener);
  }

  /**
   * Lets the elements under `root` that have a `data-series` point, and be lit.
   * @param {HTMLElement} root
   */
  follow(root) {
    root.addEventListener("pointerover", ({ target }) => {
      const series = target instanceof Element && target.closest("[data-series]")?.getAttribute("data-series");
      this.point(series ? Number(series) : undefined);
    });
    // A finger leaves as soon as it has tapped, and what it tapped should stay lit.
    root.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && this.point(undefined));
    this.listen(() => this.light(root));
  }

  /** @param {HTMLElement} root */
  light(root) {
    for (const element of root.querySelectorAll("[data-series], .bw-lit")) {
      element.classList.toggle("bw-lit", element.getAttribute("data-series") === String(this.series));
    }
  }
}
