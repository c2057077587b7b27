// The facilities, above the network while links are being set. One is active; the others can be linked to it.
import { button, el, icon, setText, shorten } from "../shared/dom.js";
import { live, setLabel } from "./controls.js";
import { facilitiesOf, linkText } from "./network-edits.js";

/** @import { NetworkEditor } from "./network-editor.js" */

export class FacilityBar {
  /** @type {HTMLElement[]} */
  chips = [];

  /** @param {NetworkEditor} owner */
  constructor(owner) {
    this.owner = owner;
    this.element = el("div.bw-facilities", { role: "group", "aria-label": "Facilities" });
  }

  render() {
    const { owner } = this;
    const facilities = facilitiesOf(owner.editor.draft);
    this.element.hidden = owner.tool !== "link";
    if (facilities.length === this.chips.length) return;
    this.chips = facilities.map((_, index) => el("span.bw-chip", {}, this.selectButton(index), this.linkButton(index)));
    this.element.replaceChildren(
      ...this.chips,
      button("plus", "New facility", () => owner.addFacility(), "Facility"),
    );
  }

  /** @param {number} index */
  selectButton(index) {
    const { owner } = this;
    const onclick = () => owner.select({ kind: "facility", index });
    const selectButton = el("button.bw-button", { type: "button", onclick, ondblclick: () => owner.inspector.open() });
    return live(selectButton, (draft) => {
      setText(selectButton, shorten(facilitiesOf(draft)[index], 16));
      selectButton.setAttribute("aria-pressed", String(index === owner.facility));
    });
  }

  /** @param {number} index */
  linkButton(index) {
    const { owner } = this;
    const text = el("span");
    const linkButton = el(
      "button.bw-button",
      { type: "button", onclick: () => owner.link("facility", index) },
      icon("link"),
      text,
    );
    return live(linkButton, (draft) => {
      linkButton.hidden = index === owner.facility;
      const facilities = facilitiesOf(draft);
      linkButton.title = `Link ${facilities[owner.facility]} to ${facilities[index]}`;
      setLabel(linkButton, linkButton.title);
      setText(text, linkText(draft, { to: "facility", index, facility: owner.facility }));
    });
  }

  /** Returns the box from which the active facility's links are drawn. */
  anchor() {
    return this.chips[this.owner.facility].getBoundingClientRect();
  }
}
