import { createServer, type AddressInfo } from "node:net";
import { once } from "node:events";
import type { Locator, Page } from "@playwright/test";
import { contractAt, expect, test } from "./index.ts";

/** Card 0 is burned afterwards, or later tests' home pages would load its outside picture. */
export function giveEachTestAKing(): void {
  test.beforeEach(({ chain, write }) => write.mintCard(["King", chain.address(2)]));
  test.afterEach(async ({ context, chain, collection }) => {
    for (const page of context.pages()) await page.close();
    await contractAt(chain, collection, 2).write.burn([0n]);
  });
}

export interface UploadedFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

/** A picture that compresses as badly as a photograph: coloured grain, the same every time. */
export async function grainyFile(
  page: Page,
  mimeType: string,
  width: number,
  height: number,
): Promise<UploadedFile> {
  const uri = await page.evaluate(
    ({ mimeType, width, height }) => {
      const grain = new ImageData(width, height);
      let state = 1;
      for (let index = 0; index < grain.data.length; index++) {
        state = (state * 48_271) % 0x7fffffff;
        grain.data[index] = index % 4 === 3 ? 255 : state & 0xff;
      }
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      canvas.getContext("2d")?.putImageData(grain, 0, 0);
      return canvas.toDataURL(mimeType, 1);
    },
    { mimeType, width, height },
  );
  const buffer = Buffer.from(uri.slice(uri.indexOf(",") + 1), "base64");
  return { name: mimeType.replace("image/", "grain."), mimeType, buffer };
}

export function svgFile(content: string): UploadedFile {
  const markup = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10">${content}</svg>`;
  return { name: "drawing.svg", mimeType: "image/svg+xml", buffer: Buffer.from(markup) };
}

/** The SVG that an `img` shows now. */
export function markupOf(image: Locator): Promise<string> {
  return image.evaluate(async ({ src }: HTMLImageElement) => (await fetch(src)).text());
}

/** The picture inside the frame of the card that an `img` shows now, as a data URI. */
export async function pictureIn(card: Locator): Promise<string | undefined> {
  return /<image [^>]*href="([^"]+)"/.exec(await markupOf(card))?.[1];
}

export function sizeOf(page: Page, uri: string): Promise<{ width: number; height: number }> {
  return page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    return { width: image.naturalWidth, height: image.naturalHeight };
  }, uri);
}

/** Has the app's server render `paths` for no browser, and expects it not to call the issuer's host. */
export async function expectNoFetchByServer(
  page: Page,
  pointAt: (host: string) => Promise<void>,
  paths: string[],
): Promise<void> {
  let connections = 0;
  const server = createServer((socket) => {
    connections++;
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await pointAt(`127.0.0.1:${(server.address() as AddressInfo).port}`);
    for (const path of paths) await expect(await page.request.get(path)).toBeOK();
    expect(connections).toBe(0);
  } finally {
    server.close();
  }
}
