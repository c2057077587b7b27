import assert from "node:assert/strict";
import { test } from "node:test";
import { linkLimit, weight } from "../../components/web/editor/network-properties.js";
import {
  AmbiguousNumber,
  InvalidEdit,
  checkSize,
  parseAmount,
  parseCount,
  parseName,
  parseSigned,
} from "../../components/web/editor/rules.js";

test("a number may have a decimal comma, a real minus sign or an exponent", () => {
  const expected = { " 3 ": 3, "2,5": 2.5, ".5": 0.5, "4.": 4, "−7": -7, "+1E3": 1000, "-0": 0, "1e15": 1e15 };
  for (const [text, value] of Object.entries(expected)) assert.equal(parseSigned(text), value);
});

test("a mark that may group thousands is asked about, with both readings", () => {
  const expected = { "1,000": [1000, 1], "12,500": [12500, 12.5], "−1,234": [-1234, -1.234], "1.000": [1000, 1] };
  for (const [text, readings] of Object.entries(expected)) {
    assert.throws(() => parseSigned(text, false), { readings }, text);
    for (const reading of readings) assert.equal(parseSigned(reading.toExponential(), true), reading);
  }
  assert.throws(() => parseCount("1,000", "A capacity"), AmbiguousNumber);
  assert.throws(() => linkLimit({ to: "vertex", index: 0, facility: 0 }).write({}, "1,000"), AmbiguousNumber);
});

test("three decimals after a point are in doubt only for those who write a decimal comma", () => {
  assert.equal(parseSigned("1.125", false), 1.125);
  assert.throws(() => parseSigned("1.125", true), { readings: [1125, 1.125] });
});

test("a number with only one reading is not asked about", () => {
  const expected = { "0,125": 0.125, "1234,500": 1234.5, "1,000.5": 1000.5, "1.000,5": 1000.5, "1,000,000": 1e6 };
  for (const [text, value] of Object.entries({ ...expected, "1'000": 1000, "1,50": 1.5 })) {
    assert.equal(parseSigned(text, true), value);
  }
});

test("anything else is refused", () => {
  for (const text of ["", "x", "1 000", "1,00.5", "1,2,3", "0x10", "Infinity", "NaN", "2e15", "1e999"]) {
    assert.throws(() => parseSigned(text), InvalidEdit, text);
  }
});

test("amounts are not negative, and counts are whole", () => {
  assert.equal(parseCount("2,0", "A capacity"), 2);
  assert.throws(() => parseAmount("-1", "A weight"), /A weight cannot be negative/);
  assert.throws(() => parseCount("1.5", "A capacity"), /A capacity is a whole number/);
  assert.throws(() => parseCount("1000001", "A capacity"), /too large/);
});

test("a name is trimmed, and is neither empty nor another's", () => {
  assert.equal(parseName(" A ", ["A", "B"], 0, "vertex"), "A");
  assert.throws(() => parseName(" ", ["A", "B"], 0, "vertex"), /needs a name/);
  assert.throws(() => parseName("B", ["A", "B"], 0, "vertex"), /Another vertex/);
});

test("a blank or infinite limit is no limit, and 0 is a limit", () => {
  for (const [text, limit] of [
    ["", null],
    ["∞", null],
    ["Inf", null],
    ["0", 0],
  ]) {
    const draft = { vertex_limits: [[9]] };
    linkLimit({ to: "vertex", index: 0, facility: 0 }).write(draft, text);
    assert.equal(draft.vertex_limits[0][0], limit);
  }
});

test("typing a weight stops weights from following lengths", () => {
  const draft = { measured: true, edges: [{ weight: 1 }] };
  weight(0).write(draft, "2,5");
  assert.deepEqual(draft, { measured: false, edges: [{ weight: 2.5 }] });
});

test("a draft may reach a size limit but not pass it", () => {
  checkSize({ workers: ["A", "B"] }, { workers: 2, edges: 1 });
  assert.throws(() => checkSize({ workers: ["A", "B", "C"] }, { workers: 2 }), /takes 2 workers/);
});
