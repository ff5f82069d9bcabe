import assert from "node:assert/strict";
import { it } from "node:test";
import { assertPortFree, findFreePort, LOOPBACK } from "#runtime/process/ports.ts";

it("hands no port out twice, though nothing listens on it yet", async () => {
  // Among so many, chance alone would repeat some.
  const ports = [];
  while (ports.length < 500) ports.push(await findFreePort());
  assert.equal(new Set(ports).size, ports.length);
  for (const port of ports) await assertPortFree(port, LOOPBACK, "--port");
});
