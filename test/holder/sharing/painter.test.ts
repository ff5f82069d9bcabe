import assert from "node:assert/strict";
import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { crc32 } from "node:zlib";
import type { LinkPreview } from "#lib/holder/sharing/link-preview.ts";
import { Painter } from "../../../server/share/painter.ts";
import { BusyError, Pictures } from "../../../server/share/pictures.ts";
import { makeTemporaryFolder } from "../../support/chain.ts";
import { startServer } from "../../support/proxy.ts";
import { CARD_MIDDLE, colourAt, dataUri, GREEN, RED, square } from "./pixels.ts";

const painter = new Painter();
after(() => painter.stop());

const caption = { above: "Chess Club", title: "King", plainTitle: "Card #7", below: "Level 1" };

function svg(content: string): string {
  const root = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
  const ground = `<rect width="500" height="700" fill="${GREEN}"/>`;
  return dataUri("image/svg+xml", `<svg ${root} viewBox="0 0 500 700">${ground}${content}</svg>`);
}

const image = (href: string) => `<image width="500" height="700" href="${href}"/>`;
const paint = (picture: string, by = painter) => by.paint({ caption, pictures: [picture] });
const middleOf = async (picture: string) =>
  colourAt(Buffer.from(await paint(picture), "base64"), CARD_MIDDLE);

test("a bitmap in a design's SVG in a card is drawn", async () => {
  const bitmap = dataUri("image/png", await square(RED).png().toBuffer());
  assert.equal(await middleOf(svg(image(svg(image(bitmap))))), RED);
});

test("an issuer's text keeps its place, size and colour", async () => {
  const rules = `<style>text{fill:${RED}}.large{font-size:600px}</style>`;
  const text = '<text class="large" x="50%" y="-50" text-anchor="middle">';
  assert.equal(await middleOf(svg(`${rules}${text}<tspan dy="1em">I</tspan></text>`)), RED);
});

test("a title that no font has gives way to the plain one", async () => {
  const titled = (title: string) =>
    painter.paint({ caption: { ...caption, title }, pictures: [svg("")] });
  const [burmese, plain, korean] = await Promise.all(["ကတ်", "Card #7", "카드"].map(titled));
  assert.ok(burmese === plain && korean !== plain);
});

test("no URL is fetched and no file is read", async (context) => {
  const red = await square(RED).png().toBuffer();
  const asked: unknown[] = [];
  const host = await startServer(({ url }) => (asked.push(url), new Response(red)));
  const folder = await makeTemporaryFolder();
  context.after(() => Promise.all([host.stop(), rm(folder, { recursive: true })]));
  const file = join(folder, "red.png");
  await writeFile(file, red);

  const references = [`${host.url}/red.png`, file, `file://${file}`].map(
    (href, n) =>
      `${image(href)}<use href="${href}#a"/><style>@import url(${href});</style>` +
      `<s:image xmlns:s="http://www.w3.org/2000/svg" width="500" height="700" xlink:href="${href}"/>` +
      `<filter id="f${n}"><feImage href="${href}"/></filter>` +
      `<rect width="500" height="700" filter="url(#f${n})"/>`,
  );
  assert.equal(await middleOf(svg(references.join(""))), GREEN);

  await assert.rejects(paint(`${host.url}/red.png`), /must be a data URI/);
  const entity = `<!DOCTYPE svg [<!ENTITY a SYSTEM "file://${file}">]><svg><text>&a;</text></svg>`;
  await assert.rejects(paint(dataUri("image/svg+xml", entity)), /undefined entity/);
  assert.deepEqual(asked, []);
});

test("a picture that needs too much memory is refused, and the next is drawn", async () => {
  // Its header claims 12,000 pixels a side, for which a decoder sets 432 MB aside.
  const huge = await square(RED).png().toBuffer();
  for (const offset of [16, 20]) huge.writeUInt32BE(12_000, offset);
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
  await assert.rejects(paint(svg(image(dataUri("image/png", huge)))), /unreachable/);
  assert.equal(await middleOf(svg("")), GREEN);
});

test("a picture that takes too long is given up", async () => {
  const noise = '<filter id="f"><feTurbulence baseFrequency=".1" numOctaves="200"/></filter>';
  const endless = noise + '<rect width="500" height="700" filter="url(#f)"/>'.repeat(500);
  await assert.rejects(paint(svg(endless), new Painter(1000)), /took too long/);
});

function previewOf(draw: () => Promise<string>): LinkPreview {
  const art = [{ identity: "", draw, drawPlain: async () => svg("") }];
  return { path: "/card", title: "", description: "", caption, art };
}

test("art that can't be drawn gives way to plain art, once for all who ask", async (context) => {
  const log = context.mock.method(console, "error", () => undefined);
  const webp = dataUri("image/webp", await square(RED).webp().toBuffer());
  const draw = context.mock.fn(async () => svg(image(webp)));
  const pictures = new Pictures(painter);
  const get = () => pictures.get(previewOf(draw), "v1");

  const all = [...(await Promise.all([get(), get()])), await get()];
  for (const png of all) assert.equal(await colourAt(png, CARD_MIDDLE), GREEN);
  assert.equal(draw.mock.callCount(), 1);
  assert.match(log.mock.calls[0]?.arguments[0], /Links to \/card show plain art/);
});

test("only so many pictures wait, and a failed read is not kept", async () => {
  const pictures = new Pictures(painter);
  const read = Promise.withResolvers<string>();
  const stuck = previewOf(() => read.promise);
  const waiting = Array.from({ length: 16 }, (_, n) => pictures.get(stuck, `v${n}`));
  await assert.rejects(pictures.get(stuck, "one more"), BusyError);

  read.reject(new Error("The chain is down."));
  await Promise.all(waiting.map((picture) => assert.rejects(picture, /chain is down/)));
  const mended = previewOf(async () => svg(""));
  assert.equal(await colourAt(await pictures.get(mended, "v0"), CARD_MIDDLE), GREEN);
});
