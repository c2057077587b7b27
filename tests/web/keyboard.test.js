import assert from "node:assert/strict";
import test from "node:test";
import { isCommand, keyName } from "../../components/web/shared/keyboard.js";

const press = (key, code, ...held) => ({
  key,
  code,
  altKey: held.includes("alt"),
  ctrlKey: held.includes("ctrl"),
  metaKey: held.includes("meta"),
});

test("a key has the same name on every layout", () => {
  for (const [layout, event, name] of [
    ["US", press("P", "KeyP"), "p"],
    ["US", press("ArrowLeft", "ArrowLeft"), "ArrowLeft"],
    ["Russian", press("з", "KeyP"), "p"],
    ["Russian", press("Я", "KeyZ"), "z"],
    ["Russian", press("х", "BracketLeft"), "["],
    ["Ukrainian", press("ї", "BracketRight"), "]"],
    ["Greek", press("φ", "KeyF"), "f"],
    ["AZERTY", press("z", "KeyW"), "z"],
    ["AZERTY", press("w", "KeyZ"), "w"],
    ["AZERTY, AltGr", press("[", "Digit5", "ctrl", "alt"), "["],
    ["Dvorak", press("p", "KeyR"), "p"],
    ["Dvorak", press(";", "KeyZ"), ";"],
    ["Dvorak", press("=", "BracketRight"), "="],
    ["German Mac, Option", press("]", "Digit6", "alt"), "]"],
    ["US Mac, Option", press("π", "KeyP", "alt"), "π"],
  ]) {
    assert.equal(keyName(event), name, layout);
    assert.equal(isCommand(event), false, layout);
  }
});

test("the browser's own shortcuts are commands", () => {
  for (const event of [
    press("f", "KeyF", "ctrl"),
    press("а", "KeyF", "ctrl"),
    press("+", "Equal", "ctrl"),
    press("[", "Digit5", "meta", "alt"),
    press("f", "KeyF", "alt"),
    press(" ", "Space", "alt"),
    press("ArrowLeft", "ArrowLeft", "alt"),
  ]) {
    assert.equal(isCommand(event), true, JSON.stringify(event));
  }
});
