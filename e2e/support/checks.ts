import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";

/** For `test.use({ viewport: PHONE })`, or `page.setViewportSize(PHONE)`. */
export const PHONE = { width: 375, height: 740 };

/** Fails on any serious or critical finding of axe. */
export async function expectAccessible(page: Page): Promise<void> {
  const { violations } = await new AxeBuilder({ page })
    // The other mode opens a tab for each run, to serve frames of other origins. We have none.
    .setLegacyMode()
    .options({ resultTypes: ["violations"] })
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
  expect(findings).toEqual([]);
}

/** What is on screen fits its width, and passes axe in light and in dark. */
export async function expectUsable(page: Page): Promise<void> {
  const overflows = await page
    .locator("html, dialog[open]")
    .evaluateAll((boxes) => boxes.some((box) => box.scrollWidth > box.clientWidth));
  expect(overflows).toBe(false);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectAccessible(page);
  }
}
