/** `npm test`: every suite, or those named ("npm test -- unit browser"), and then their counts. */
import { globSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { execa } from "execa";
import { explainError } from "#lib/chain/errors/explain.ts";
import { buildApp } from "#runtime/app/app-build.ts";
import { ensureBrowser } from "./ensure-browser.ts";

interface Suite {
  prepare?: () => Promise<void>;
  command: string[];
  /** Finds the runner's own lines of totals. */
  totals: RegExp;
}

const unitTests = globSync("test/**/*.test.ts", { exclude: ["test/{contracts,package}/**"] });

function nodeTests(files: string[]): Suite {
  return {
    // Built once here, so that tests that start the app don't each begin a build.
    prepare: () => buildApp(console.log),
    command: ["node", "--test", "--test-reporter=spec", "--test-concurrency=2", ...files],
    totals: /(?<=^ℹ )(pass|fail|cancelled|skipped) [1-9]\d*/gm,
  };
}

const suites: Record<string, Suite> = {
  contracts: {
    command: ["npm", "run", "-s", "test:contracts"],
    totals: /^ *\d+ (passing|failing|skipped) \(\d+ (solidity|nodejs).*/gm,
  },
  unit: nodeTests(unitTests.sort()),
  browser: {
    prepare: ensureBrowser,
    command: ["playwright", "test"],
    totals: /^ *\d+ (passed|failed|skipped|did not run)/gm,
  },
  package: nodeTests(["test/package/installed.test.ts"]),
};

async function run({ prepare, command: [program = "", ...args], totals }: Suite): Promise<string> {
  await prepare?.();
  const { failed, stdout } = await execa(program, args, {
    stdout: ["inherit", "pipe"],
    stderr: "inherit",
    preferLocal: true,
    reject: false,
    env: { HARDHAT_DISABLE_TELEMETRY: "true" },
  });
  const counts = stripVTControlCharacters(stdout).match(totals) ?? [];
  const summary = counts.map((line) => line.trim()).join(", ");
  if (failed) throw new Error(summary);
  return summary;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(suites);
const report: string[] = [];
for (const name of chosen) {
  console.log(`\n── ${name} tests ──\n`);
  const began = Date.now();
  let outcome: string;
  try {
    const suite = suites[name];
    if (!suite) throw new Error(`The suites are ${Object.keys(suites).join(", ")}.`);
    outcome = `ok      ${await run(suite)}`;
  } catch (error) {
    outcome = `FAILED  ${explainError(error)}`;
    process.exitCode = 1;
  }
  report.push(`${name.padEnd(11)}${outcome} (${Math.round((Date.now() - began) / 1000)} s)`);
}
console.log(`\n${report.join("\n")}`);
