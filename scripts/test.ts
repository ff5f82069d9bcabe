/** `npm test`: every suite, or those named ("npm test -- unit browser"), and then their counts. */
import { resolve } from "node:path";
import { PassThrough, type Writable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { execa } from "execa";
import { explainError } from "#lib/chain/errors/explain.ts";
import { suites } from "./test-suites.ts";

/** A suite spends much of its time waiting for a chain, an index or a page. Two fill two cores. */
const SUITES_AT_ONCE = 2;

async function run(name: string, output: Writable): Promise<string> {
  const suite = suites[name];
  if (!suite) throw new Error(`The suites are ${Object.keys(suites).join(", ")}.`);
  const log = (line: string): void => void output.write(`${line}\n`);
  await suite.prepare?.(log);

  const [program = "", ...args] = suite.command;
  const child = execa(program, args, {
    all: true,
    stdin: "ignore",
    preferLocal: true,
    reject: false,
    // Each test file is a process, which would otherwise compile the same modules again.
    env: {
      HARDHAT_DISABLE_TELEMETRY: "true",
      NODE_COMPILE_CACHE: resolve("cache/node"),
      ...suite.env,
    },
  });
  child.all.pipe(output, { end: false });
  const { failed, stdout } = await child;
  const counts = stripVTControlCharacters(stdout).match(suite.totals) ?? [];
  const summary = counts.map((line) => line.trim()).join(", ");
  if (failed) throw new Error(summary);
  return summary;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const runs = chosen.map((name) => ({
  name,
  // Holds all that a suite prints until the suites before it have been shown.
  output: new PassThrough({ highWaterMark: 2 ** 30 }),
  outcome: "",
}));

const waiting = runs.values();
async function runWaitingSuites(): Promise<void> {
  for (const next of waiting) {
    const began = Date.now();
    try {
      next.outcome = `ok      ${await run(next.name, next.output)}`;
    } catch (error) {
      next.outcome = `FAILED  ${explainError(error)}`;
      process.exitCode = 1;
    }
    next.outcome += ` (${Math.round((Date.now() - began) / 1000)} s)`;
    next.output.end();
  }
}

async function showInOrder(): Promise<void> {
  for (const { name, output } of runs) {
    console.log(`\n── ${name} tests ──\n`);
    for await (const chunk of output) process.stdout.write(chunk);
  }
}

await Promise.all([showInOrder(), ...Array.from({ length: SUITES_AT_ONCE }, runWaitingSuites)]);
console.log(`\n${runs.map(({ name, outcome }) => name.padEnd(11) + outcome).join("\n")}`);
