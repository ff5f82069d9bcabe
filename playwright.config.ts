import { defineConfig } from "@playwright/test";
import { findBrowser } from "./e2e/support/browser.ts";
import { OWN_HOSTS } from "./e2e/support/guard.ts";

// No other name resolves, so an outside request is reported but never sent.
const hostRules = ["MAP * ~NOTFOUND", ...OWN_HOSTS.map((host) => `EXCLUDE ${host}`)];

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/global-setup.ts",
  // The tests share one chain, and with it the demo accounts' nonces and the clock.
  workers: 1,
  retries: 0,
  forbidOnly: true,
  // Only a bound on a hang: each step has a limit of its own, and a busy machine is no failure.
  timeout: 300_000,
  expect: { timeout: 20_000 },
  reporter: [["list"], ["json", { outputFile: "test-results/e2e.json" }]],
  use: {
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
    viewport: { width: 1280, height: 900 },
    launchOptions: {
      executablePath: findBrowser(),
      args: [`--host-resolver-rules=${hostRules.join(", ")}`, "--no-proxy-server"],
    },
  },
});
