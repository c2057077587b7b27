import assert from "node:assert/strict";
import { test } from "node:test";
import { timeOnScreen } from "../../components/web/player/transport.js";

const sentenceOf = (/** @type {number} */ words) => Array(words).fill("word").join(" ");

test("a sentence stays long enough to be read at 240 words a minute", () => {
  for (const words of [3, 20, 60]) assert.ok(timeOnScreen(sentenceOf(words), 1) > (words / 240) * 60_000);
  assert.equal(timeOnScreen(sentenceOf(20), 2), timeOnScreen(sentenceOf(20), 1) / 2);
});

test("at the speeds for skimming, a long sentence does not slow the run", () => {
  assert.equal(timeOnScreen(sentenceOf(60), 16), timeOnScreen(sentenceOf(3), 16));
});
