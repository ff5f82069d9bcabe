import { globSync } from "node:fs";
import { buildApp } from "#runtime/app/app-build.ts";
import { BUNDLED_COMMAND, bundleCommand } from "./bundle-command.ts";
import { ensureBrowser } from "./ensure-browser.ts";

export interface Suite {
  prepare?: (log: (line: string) => void) => Promise<void>;
  command: string[];
  env?: Record<string, string>;
  /** Finds the runner's own lines of totals. */
  totals: RegExp;
}

const unitTests = globSync("test/**/*.test.ts", { exclude: ["test/{contracts,package}/**"] });

function nodeTests(files: string[]): Suite {
  return {
    // Built first, so that no test spends its patience on the build.
    prepare: buildApp,
    command: ["node", "--test", "--test-reporter=spec", "--test-concurrency=2", ...files],
    totals: /(?<=^ℹ )(pass|fail|cancelled|skipped) [1-9]\d*/gm,
  };
}

/** In the order in which they begin: the longest first, so that none is left to run alone. */
export const suites: Record<string, Suite> = {
  browser: {
    prepare: ensureBrowser,
    command: ["playwright", "test"],
    totals: /^ *\d+ (passed|failed|skipped|did not run)/gm,
  },
  contracts: {
    command: ["npm", "run", "-s", "test:contracts"],
    totals: /^ *\d+ (passing|failing|skipped) \(\d+ (solidity|nodejs).*/gm,
  },
  unit: {
    ...nodeTests(unitTests.sort()),
    prepare: (log) => buildApp(log).then(bundleCommand),
    env: { BUNDLED_COMMAND },
  },
  package: nodeTests(["test/package/installed.test.ts"]),
};
