// The types of shared/dom.js, and the members that we add to elements.
import type { ICONS } from "../shared/icons.js";
import type { Draft } from "./drafts.js";
import type { Widget } from "./server.js";

export type IconName = keyof typeof ICONS;

/** Content of an element. Arrays are flattened, and false, null, undefined and "" are left out. */
export type Child = Node | string | number | false | null | undefined | Child[];

/** An event whose target is known to be an element. */
export type Targeted<E> = E & { target: HTMLElement };
export type KeyEvent = Targeted<KeyboardEvent>;

type Listeners = {
  [K in keyof HTMLElementEventMap as `on${K}`]?: (event: Targeted<HTMLElementEventMap[K]>) => unknown;
};
export type Attributes = Listeners & Record<string, unknown>;

/** The element that a selector such as "input.bw-field" makes. */
export type ElementOf<S extends string> = S extends `${infer Tag}.${string}`
  ? ElementOf<Tag>
  : S extends keyof HTMLElementTagNameMap
    ? HTMLElementTagNameMap[S]
    : HTMLElement;

declare global {
  interface Element {
    /** On a control that shows part of the draft. See editor/controls.js. */
    refresh?(draft: Draft): void;
    /** On a text field of the editor. */
    commit?(): boolean;
    isTyping?(): boolean;
    isAsking?(): boolean;
    /** On a widget's outermost element, for tests and benchmarks. */
    widget?: Widget;
  }
}
