import assert from "node:assert/strict";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { runCli } from "../support/cli.ts";
import { encode, member } from "./support.ts";

const folder = await mkdtemp(join(tmpdir(), "keepsake-sheets-"));
after(() => rm(folder, { recursive: true }));

test("--yes answers no question, and each refusal names the flag that does", async () => {
  const [ann, ben, collection] = [member(1), member(2), member(3)];
  const file = join(folder, "guests.csv");
  const guests = `wallet,card,value,status\neth:${ann},1기,2,approved\n${ben},2기,1,declined`;
  await writeFile(file, encode(guests, 949));

  const flags: string[] = [];
  for (const [hint, ...answer] of [
    ["--encoding NAME", "--encoding", "cp949"],
    ["--column C=quantity", "--column", "C=quantity"],
    ["--declined skip", "--declined", "skip"],
  ]) {
    const refused = await runCli(["mint", file, "--collection", collection, "--yes", ...flags]);
    assert.equal(refused.exitCode, 1);
    assert.match(refused.stderr, new RegExp(`Nothing was minted.*${hint}`));
    flags.push(...answer);
  }

  const { exitCode, stdout } = await runCli(["mint", file, "--dry-run", "--json", ...flags]);
  const { rows, declined, warnings } = JSON.parse(stdout);
  assert.deepEqual(rows, [{ recipient: ann, name: "1기", level: 1, quantity: 2 }]);
  assert.deepEqual([exitCode, declined[0].line, warnings[0].line], [0, 3, 2]);
});
