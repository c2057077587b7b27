// The facilities, above the network while links are being set. One is active; the others can be linked to it.
import { button, el, icon, setText, shorten } from "../shared/dom.js";
import { live, setLabel } from "./controls.js";
import { linkText } from "./network-edits.js";

export class FacilityBar {
  constructor(owner) {
    this.owner = owner;
    this.element = el("div.bw-facilities", { role: "group", "aria-label": "Facilities" });
  }

  render() {
    const { owner } = this;
    const { facilities } = owner.editor.draft;
    this.element.hidden = owner.tool !== "link";
    if (facilities.length === this.chips?.length) return;
    this.chips = facilities.map((_, index) => el("span.bw-chip", {}, this.chooser(index), this.linker(index)));
    this.element.replaceChildren(
      ...this.chips,
      button("plus", "New facility", () => owner.addFacility(), "Facility"),
    );
  }

  chooser(index) {
    const { owner } = this;
    const onclick = () => owner.select({ kind: "facility", index });
    const chooser = el("button.bw-button", { type: "button", onclick, ondblclick: () => owner.inspector.open() });
    return live(chooser, ({ facilities }) => {
      setText(chooser, shorten(facilities[index], 16));
      chooser.setAttribute("aria-pressed", index === owner.facility);
    });
  }

  linker(index) {
    const { owner } = this;
    const text = el("span");
    const linker = el(
      "button.bw-button",
      { type: "button", onclick: () => owner.link("facility", index) },
      icon("link"),
      text,
    );
    return live(linker, (draft) => {
      linker.hidden = index === owner.facility;
      linker.title = `Link ${draft.facilities[owner.facility]} to ${draft.facilities[index]}`;
      setLabel(linker, linker.title);
      setText(text, linkText(draft, { to: "facility", index, facility: owner.facility }));
    });
  }

  /** Returns the box from which the active facility's links are drawn. */
  anchor() {
    return this.chips[this.owner.facility].getBoundingClientRect();
  }
}
