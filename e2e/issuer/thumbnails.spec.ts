import sharp from "sharp";
import { cardImagePath } from "#lib/site/paths.ts";
import { giveEachTestAKing } from "../support/art.ts";
import { expect, test, transactWith } from "../support/index.ts";

giveEachTestAKing();

const RED = { r: 220, g: 20, b: 20 };

/** Red in its middle, and around that either grain, which only a JPEG makes fit, or nothing. */
async function webpFile(ground: "grain" | "clear") {
  const [width, height, channels] = [600, 600, 4] as const;
  let state = 1;
  const grain = (_: number, index: number) =>
    index % channels === 3 ? 255 : (state = (state * 48_271) % 0x7fffffff) & 0xff;
  const clear = new Uint8Array(width * height * channels);
  const buffer = await sharp(ground === "grain" ? clear.map(grain) : clear, {
    raw: { width, height, channels },
  })
    .composite([{ input: { create: { width: 200, height: 200, channels, background: RED } } }])
    .webp()
    .toBuffer();
  return { name: `${ground}.webp`, mimeType: "image/webp", buffer };
}

for (const [ground, pictureType] of [
  ["grain", "image/jpeg"],
  ["clear", "image/png"],
] as const) {
  test(`stores a WebP as ${pictureType}, which shows in a thumbnail made by sharp`, async ({
    page,
    collection,
    read,
    indexed,
    open,
  }) => {
    await open("/designs", 1);
    await page.getByLabel("Art", { exact: true }).selectOption("upload");
    await page.getByLabel("Picture", { exact: true }).setInputFiles(await webpFile(ground));
    await expect(page.getByText("The picture takes")).toBeVisible();
    await transactWith(page, { "Card name": "King" }, "Save design", "Save");
    expect(await read.designOf(["King"])).toMatchObject({ pictureType });

    await indexed();
    const card = await (await page.request.get(cardImagePath(collection, 0n))).body();
    const middleOfWindow = { left: 250, top: 290, width: 1, height: 1 };
    const [r, g, b] = await sharp(card).extract(middleOfWindow).raw().toBuffer();
    const near = (value: number) => expect.closeTo(value, -1.5);
    expect({ r, g, b }).toEqual({ r: near(RED.r), g: near(RED.g), b: near(RED.b) });
  });
}
