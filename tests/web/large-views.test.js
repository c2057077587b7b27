import assert from "node:assert/strict";
import test from "node:test";
import { matchingKeys } from "../../components/web/player/name-finder.js";
import { NOBODY, RosterModel } from "../../components/web/player/roster-model.js";
import { windowAround } from "../../components/web/player/table-window.js";

test("a table's window has its size and holds every wanted index that fits", () => {
  for (let first = 0; first < 30; first += 1) {
    for (let second = 0; second < 30; second += 1) {
      for (const size of [2, 7, 30]) {
        const shown = windowAround([first, second], size, 30);
        assert.equal(new Set(shown).size, size);
        assert.ok(shown.includes(first) && shown.includes(second) && shown[0] >= 0 && shown.at(-1) < 30);
      }
    }
  }
  assert.deepEqual(windowAround([0, 50], 4, 99), [0, 1, 50, 51]);
  assert.ok(windowAround([40, 1, 2, 3, 90], 3, 99).includes(40));
});

test("a roster repaints only those who give or take a task", () => {
  const model = new RosterModel(3, 2);
  const update = (marks) => model.update(["k0", "c2,0"], (key) => marks.get(key));
  const first = new Map([["k0", { owner: 1, role: "chosen" }]]);
  assert.deepEqual(update(first), new Set([NOBODY, 1]));
  const second = new Map([...first, ["c2,0", { role: "candidate" }]]);
  assert.deepEqual(update(second), new Set([2]));
  assert.deepEqual(model.chips(2), [{ task: 0, held: false, marked: true, role: "candidate" }]);
  assert.deepEqual(model.chips(1), [{ task: 0, held: true, marked: false, role: "chosen" }]);
  update(new Map());
  assert.deepEqual([model.chips(NOBODY).length, model.chips(1), model.chips(2)], [2, [], []]);
});

test("names are found whatever their case and accents, and an exact one comes first", () => {
  const names = Object.entries({ r0: "Vera Horváth", r1: "Vera", k0: "Triage" });
  assert.deepEqual(matchingKeys(names, "horvath VE"), ["r0"]);
  assert.deepEqual(matchingKeys(names, "vera"), ["r1", "r0"]);
  assert.deepEqual(matchingKeys(names, " "), []);
});
