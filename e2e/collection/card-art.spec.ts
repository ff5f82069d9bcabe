import { HARD_NAMES } from "../../test/collection/art/names.ts";
import { Renderer } from "../../test/collection/art/renderer.ts";
import { expect, test } from "../support/index.ts";

/** The printed stock, inside the border. */
const STOCK = { left: 30, right: 470 };

test("long names, emoji and other scripts fit the frame", async ({ page, chain }) => {
  const renderer = new Renderer(chain.client, chain.deployment.renderer);
  for (const name of HARD_NAMES) {
    const { markup } = await renderer.picture({ name, collectionName: name });
    await page.setContent(`<body style="margin:0">${markup}`);
    const boxes = await page
      .locator("text")
      .evaluateAll((lines) => lines.map((line) => line.getBoundingClientRect().toJSON()));

    expect(boxes.length).toBeGreaterThanOrEqual(4);
    for (const { left, right } of boxes) {
      expect(left, name).toBeGreaterThanOrEqual(STOCK.left);
      expect(right, name).toBeLessThanOrEqual(STOCK.right);
    }
  }
});
