// The buttons for predict mode, full screen, the picture, the link and the keys, and the popover that they open.
import { button, el, setText } from "../shared/dom.js";
import { required } from "../shared/required.js";
import { KEY_HELP } from "./keys.js";
import { savePicture } from "./snapshot.js";

/** @import { Player } from "./player.js" */
/** @import { Child } from "../types/dom.js" */

export class Tools {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    this.predictButton = button("predict", "Predict mode", () => player.predictor.toggle(), "Predict");
    this.popover = el("div.bw-popover", { hidden: "", role: "alert" });
    this.fullScreenButton = button("present", "Full screen", () => this.toggleFullScreen());
    this.fullScreenButton.classList.add("bw-full-screen");
    this.extras = el(
      "div.bw-row.bw-extras",
      {},
      player.symbols.button,
      button("picture", "Save the picture as PNG", () => savePicture(player)),
      player.data.share && button("link", "Share a link to this step", () => this.share()),
      button("keys", "Keyboard shortcuts", () => this.showKeys()),
    );
    this.predictButton.classList.add("bw-outlined", "bw-predict");
    this.predictButton.hidden = Boolean(player.data.driven);
  }

  /**
   * `score` is false while predict mode is off. Called on every step, which also closes the popover.
   * @param {string | false} score
   */
  showScore(score) {
    this.predictButton.setAttribute("aria-pressed", String(Boolean(score)));
    setText(required(this.predictButton.lastChild, "the button's text"), score ? `Predict: ${score}` : "Predict");
    this.close();
  }

  /** @param {...Child} content */
  showMessage(...content) {
    this.popover.replaceChildren(
      el("div.bw-grow", {}, content),
      button("close", "Close", () => this.close()),
    );
    this.popover.hidden = false;
  }

  close() {
    if (this.popover.contains(document.activeElement)) this.player.element.focus({ preventScroll: true });
    this.popover.hidden = true;
  }

  share() {
    const { data, index, context } = this.player;
    const { query, refusal } = required(data.share, "the link to share");
    if (!query) {
      const offer = button(null, "Get the file", () => context.send({ kind: "export" }), "Get the file");
      offer.classList.add("bw-primary");
      return this.showMessage(el("p", {}, `${refusal} Share it as a file instead.`), offer);
    }
    const link = `${location.origin}${location.pathname}?${query}&step=${index + 1}`;
    const field = el("input.bw-field.bw-link", { readonly: "", "aria-label": "Share link", value: link });
    const message = el("p", {}, "This link holds the instance, the method and the step.");
    this.showMessage(message, field);
    field.select();
    // A page served without HTTPS has no clipboard access. The selected link can still be copied by hand.
    return navigator.clipboard?.writeText(link).then(
      () => message.append(" It is copied."),
      () => {},
    );
  }

  showKeys() {
    this.showMessage(
      el(
        "dl.bw-keys",
        {},
        KEY_HELP.flatMap(([keys, action]) => [el("dt", {}, keys), el("dd", {}, action)]),
      ),
    );
  }

  toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else
      this.player.element
        .requestFullscreen()
        .catch(() => this.showMessage("This page is not allowed to go full screen."));
  }
}
