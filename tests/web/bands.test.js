import assert from "node:assert/strict";
import { test } from "node:test";
import { layOutStretches } from "../../components/web/player/network-bars.js";
import { contour, holds } from "../../components/web/player/network-contour.js";

function randomNumbers(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const chain = (discs) => discs.slice(1).map((disc, index) => [discs[index], disc]);

test("a band holds exactly its vertices, however close the others are", () => {
  for (let seed = 1; seed <= 40; seed += 1) {
    const random = randomNumbers(seed * 7919);
    const side = [30, 300, 900, 9000][seed % 4];
    const points = Array.from({ length: 30 }, () => ({ x: side * random(), y: side * random() }));
    const size = 1 + (seed % 25);
    const members = points.slice(0, size).map((point) => ({ ...point, radius: 12 + 50 * random() }));
    const loops = contour(members, chain(members), points.slice(size), 15);
    const held = [...points.keys()].filter((index) => holds(loops, points[index]));
    assert.deepEqual(held, [...members.keys()], `seed ${seed}`);
  }
});

test("a ring of members is filled, unless an outsider is in it", () => {
  const corners = [0, 1, 2, 0].map((turn) => ({
    x: 200 * Math.cos(2.1 * turn),
    y: 200 * Math.sin(2.1 * turn),
    radius: 20,
  }));
  const centre = { x: 0, y: 0 };
  assert.equal(holds(contour(corners, chain(corners), [], 15), centre), true);
  assert.equal(holds(contour(corners, chain(corners), [centre], 15), centre), false);
});

test("the band of a larger set with a longer reach holds that of its subset", () => {
  const [a, b, c] = [0, 100, 200].map((x) => ({ x, y: x / 3 }));
  const outsider = { x: 50, y: 50 };
  const inner = [a, b].map((point) => ({ ...point, radius: 24 }));
  const outer = [a, b, c].map((point) => ({ ...point, radius: 36 }));
  const around = contour(outer, chain(outer), [outsider], 15);
  const within = contour(inner, chain(inner), [outsider, c], 22);
  assert.ok(within.flat().every((point) => holds(around, point)));
});

test("stretches follow one another from their own ends, and an excess starts afresh", () => {
  const stretches = [
    { end: 3, share: 0.25 },
    { end: 7, share: 0.5 },
    { end: 3, share: 0.25 },
    { end: 3, share: 2, over: true },
  ];
  const spans = layOutStretches(stretches, 3).map(({ start, stop }) => `${start}–${stop}`);
  assert.deepEqual(spans, ["0–0.25", "0.5–1", "0.25–0.5", "0–1"]);
});
