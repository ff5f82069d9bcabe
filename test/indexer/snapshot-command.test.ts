import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { findFreePort, httpUrl, LOOPBACK } from "#runtime/process/ports.ts";
import { runCli } from "../support/cli.ts";

const nowhere = httpUrl(LOOPBACK, await findFreePort());

function snapshot(...flags: string[]) {
  const collection = `0x${"1".repeat(40)}`;
  return runCli(["snapshot", "--collection", collection, "--app-url", nowhere, ...flags]);
}

// Its results are checked against a whole site, in e2e/rewards/snapshots.spec.ts.
describe("keepsake snapshot", () => {
  it("says how to write a moment", async () => {
    const { exitCode, stderr } = await snapshot("--at", "last Tuesday");
    assert.equal(exitCode, 1);
    assert.match(stderr, /--at.*a date like 2026-03-31/);
  });

  it("says what to do when no site is running, and prints no CSV", async () => {
    const { exitCode, stdout, stderr } = await snapshot();
    assert.deepEqual([exitCode, stdout], [1, ""]);
    assert.match(stderr, /^No site answers at .* --app-url\.$/);
  });
});
