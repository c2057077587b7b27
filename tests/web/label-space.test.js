import assert from "node:assert/strict";
import { test } from "node:test";
import { LabelSpace, boxBeside, overlap } from "../../components/web/player/label-space.js";

const SIZE = { width: 40, height: 10 };

test("a box lies on the side asked for, or on the point", () => {
  const corner = (direction) => Object.values(boxBeside({ x: 100, y: 50 }, direction, 5, SIZE)).slice(0, 2);
  assert.deepEqual(
    [
      [0, 1],
      [0, -1],
      [1, 0],
      [-1, 0],
      [0, 0],
    ].map(corner),
    [
      [80, 55],
      [80, 35],
      [105, 45],
      [55, 45],
      [80, 45],
    ],
  );
});

test("a label takes its first place that is free and inside the picture", () => {
  const space = new LabelSpace(200, 100);
  space.block({ x: 45, y: 45, width: 6, height: 6 });
  const [outside, blocked, free] = [170, 10, 60].map((x) => ({ x, y: 40, ...SIZE }));
  assert.equal(space.claim([outside, blocked, free], 10), undefined);
  assert.equal(space.claim([outside, blocked, free]), free);
  assert.equal(space.claim([free]), undefined);
});

test("of many labels, exactly those are placed that touch no earlier one", () => {
  let seed = 1;
  const random = (most) => {
    seed = (seed * 48271) % 2147483647;
    return (seed / 2147483647) * most;
  };
  const [space, placed] = [new LabelSpace(700, 400), []];
  for (let turn = 0; turn < 2000; turn += 1) {
    const box = { x: random(580), y: random(370), width: random(120), height: random(30) };
    const free = !placed.some((other) => overlap(box, other));
    assert.equal(Boolean(space.claim([box])), free);
    if (free) placed.push(box);
  }
  assert.ok(placed.length > 100);
});
