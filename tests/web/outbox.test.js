import assert from "node:assert/strict";
import { test } from "node:test";
import { Outbox } from "../../components/web/shared/outbox.js";

/** Connects a route, and returns the stamps of each batch that takes it. */
function routeOf(outbox) {
  const batches = [];
  const disconnect = outbox.connect((letters) => batches.push(letters.map(({ stamp }) => stamp)));
  return { batches, disconnect };
}

test("messages are repeated until they are acknowledged or withdrawn", ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  const outbox = new Outbox();
  const { batches } = routeOf(outbox);
  outbox.post({ kind: "export" }, "run");
  outbox.post({ kind: "export" }, "run");
  outbox.acknowledge(1);
  mock.timers.tick(1000);
  outbox.withdraw();
  mock.timers.tick(60_000);
  assert.deepEqual(batches, [[1], [1, 2], [2]]);
});

test("a message whose widget has gone leaves by another route, or waits for the next", ({ mock }) => {
  mock.timers.enable({ apis: ["setTimeout"] });
  const outbox = new Outbox();
  const [first, second] = [routeOf(outbox), routeOf(outbox)];
  outbox.post({ kind: "export" }, "run");
  first.disconnect();
  mock.timers.tick(1000);
  second.disconnect();
  mock.timers.tick(60_000);
  assert.deepEqual([first.batches, second.batches, routeOf(outbox).batches], [[[1]], [[1]], [[1]]]);
});
