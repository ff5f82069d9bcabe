import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { PROJECT_ROOT, runCli } from "../support/cli.ts";
import { readReleases } from "./fixture.ts";
import { flagsIn, readContracts } from "./observe.ts";

const missingFrom = (today: string[] = [], released: string[]) =>
  released.filter((item) => !today.includes(item));

// What needs a running site is in e2e/releases.
for (const { name, interfaces } of readReleases()) {
  describe(`a program written against ${name}`, () => {
    for (const [command, flags] of Object.entries(interfaces.flags)) {
      it(`finds every flag and variable of ${command}`, async () => {
        const { stdout } = await runCli([...command.split(" "), "--help"]);
        assert.deepEqual(missingFrom(flagsIn(stdout), flags), []);
      });
    }

    for (const [abi, signatures] of Object.entries(interfaces.contracts)) {
      it(`finds every function and event of ${abi}`, async () => {
        assert.deepEqual(missingFrom((await readContracts(PROJECT_ROOT))[abi], signatures), []);
      });
    }
  });
}
