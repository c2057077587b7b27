import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { isRightNumber } from "../../components/web/player/answers.js";
import { formatNumber, shorten } from "../../components/web/shared/dom.js";

// tests/web/test_numbers.py holds Python to the same list.
const NUMBERS = JSON.parse(readFileSync(new URL("numbers.json", import.meta.url), "utf8"));

test("numbers are grouped and rounded", () => {
  for (const [value, text] of NUMBERS) assert.equal(formatNumber(value), text);
});

test("an answer may be typed as the screen shows it", () => {
  for (const [value, text] of NUMBERS) assert.ok(isRightNumber(text, value), text);
  assert.ok(isRightNumber("2,5", 2.5));
  assert.ok(isRightNumber("1 528,13", 1528.134));
  assert.ok(isRightNumber("143941.37", 143941.37));
  assert.ok(!isRightNumber("143,942", 143941.37));
  assert.ok(!isRightNumber("2,5", 25));
});

test("a long name is shortened in the middle", () => {
  assert.equal(shorten("Medication round, Tuesday", 16), "Medicati…Tuesday");
  assert.equal(shorten("Quay", 4), "Quay");
  assert.equal(shorten("😀".repeat(9), 5), "😀😀…😀😀");
  assert.equal(shorten("7".repeat(40), 9), "7777…7777");
});

test("shortening never cuts a number", () => {
  assert.equal(shorten("143,941.37", 6), "143,941.37");
  assert.equal(shorten("Fire station ≤ 143,941.37", 16), "Fire…143,941.37");
  assert.equal(shorten("Depot 12345 at the harbour", 18), "Depot…harbour");
});
