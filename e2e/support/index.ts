/** All that a browser test usually needs. `holder.ts` and `rewards.ts` have a richer `test`. */
export { expect } from "@playwright/test";
export * from "./checks.ts";
export * from "./controls.ts";
export * from "./flows.ts";
export * from "./mint-form.ts";
export { test } from "./wallet.ts";
