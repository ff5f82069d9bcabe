/**
 * resvg would read a file that an `image` names. Its WebAssembly build imports no function for
 * files or sockets, so it can't. It is given no fonts either: all text reaches it as outlines.
 */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import {
  INITIAL_STYLE,
  outlineText,
  retargetRules,
  styleWithin,
  type TextStyle,
} from "./outline-text.ts";
import { type Element, escapeXml, parseXml, tag, textOf } from "./xml.ts";

await initWasm(
  readFileSync(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")),
);

/** A card, its design's SVG, and one more in that. */
const MAX_DEPTH = 3;

/** As a PNG, in base64. With `side`, it is scaled to fit a square of that many pixels. */
export function rasterise(svg: string, side?: number): string {
  if (!side) return render(new Resvg(svg));
  const whole = new Resvg(svg);
  const mode = whole.width > whole.height ? "width" : "height";
  whole.free();
  return render(new Resvg(svg, { fitTo: { mode, value: side } }));
}

function render(drawing: InstanceType<typeof Resvg>): string {
  const image = drawing.render();
  const png = Buffer.from(image.asPng()).toString("base64");
  image.free();
  drawing.free();
  return png;
}

/**
 * A data URI that resvg shows whole. In an embedded SVG it would leave out text and pictures, so
 * that becomes a PNG. Throws at what it would leave blank, such as WebP.
 */
export async function toBitmap(uri: string, side: number, depth = 1): Promise<string> {
  if (!uri.startsWith("data:")) throw new Error("A picture must be a data URI.");
  const picture = await (await fetch(uri)).blob();
  const [type = ""] = picture.type.split(";");
  if (/^image\/(png|jpe?g|gif)$/.test(type)) {
    return `data:${type};base64,${Buffer.from(await picture.arrayBuffer()).toString("base64")}`;
  }
  if (type !== "image/svg+xml") throw new Error("A picture must be a PNG, JPEG, GIF or SVG.");
  if (depth > MAX_DEPTH) throw new Error("The pictures are nested too deeply.");

  const embed = (inner: string): Promise<string> => toBitmap(inner, side, depth + 1);
  const svg = await prepare(parseXml(await picture.text()), INITIAL_STYLE, embed);
  return `data:image/png;base64,${rasterise(svg, side)}`;
}

async function prepare(
  element: Element,
  around: TextStyle,
  embed: (uri: string) => Promise<string>,
): Promise<string> {
  const { name, attributes, children } = element;
  const style = styleWithin(element, around);
  if (name === "text") return outlineText(element, style);
  if (name === "style") return tag(name, attributes, escapeXml(retargetRules(textOf(element))));
  if (name === "image") {
    const { "xlink:href": older, href = older, ...rest } = attributes;
    // A browser loads nothing else for an SVG in an `img` either.
    return href?.startsWith("data:") ? tag(name, { ...rest, href: await embed(href) }) : "";
  }

  let content = "";
  for (const child of children) {
    content += typeof child === "string" ? escapeXml(child) : await prepare(child, style, embed);
  }
  return tag(name, attributes, content);
}
