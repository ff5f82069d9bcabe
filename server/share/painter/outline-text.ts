import { outline, typeset, widthOf, writable } from "./typeset.ts";
import { type Element, tag, textOf } from "./xml.ts";

/** What text takes from the elements around it, and resvg can't apply to an outline. */
export interface TextStyle {
  anchor: string;
  /** Sets only the scale of foils and strokes, so it may miss a style sheet's. */
  size: number;
}

export const INITIAL_STYLE: TextStyle = { anchor: "start", size: 16 };

const SHARE_BEFORE_ANCHOR: Record<string, number> = { middle: 0.5, end: 1 };

export function styleWithin({ attributes }: Element, around: TextStyle): TextStyle {
  const read = (property: string): string | undefined =>
    new RegExp(`${property}\\s*:\\s*([\\w.]+)`).exec(attributes.style ?? "")?.[1] ??
    attributes[property];
  return {
    anchor: read("text-anchor") ?? around.anchor,
    size: parseFloat(read("font-size") ?? "") || around.size,
  };
}

/** Lets a style sheet's rules for `text` find what stands in for it. */
export function retargetRules(css: string): string {
  return css.replace(
    /(^|\})([^{}]*)/g,
    (_, end: string, selectors: string) =>
      end + selectors.replace(/(?<![\w.#-])text(?![\w-])/g, "[data-text]"),
  );
}

/** A `text`, as lines: a `tspan` with a place of its own starts one. */
export async function outlineText(text: Element, style: TextStyle): Promise<string> {
  const { x = "0", y = "0", dy, ...attributes } = text.attributes;
  let line = { text: "", attributes: {}, style, x, drops: [y, dy] };
  const lines = [line];
  for (const child of text.children) {
    if (typeof child !== "string") {
      if (child.name === "title" || child.name === "desc") continue;
      const { x, y, dy, ...attributes } = child.attributes;
      if (x ?? y ?? dy) {
        const drops = y ? [y, dy] : [...line.drops, dy];
        line = { text: "", attributes, style: styleWithin(child, style), x: x ?? line.x, drops };
        lines.push(line);
      }
    }
    line.text += textOf(child);
  }

  let drawn = "";
  for (const { text, attributes, style, x, drops } of lines) {
    const { size, anchor } = style;
    const set = await typeset(await writable(text), "fraunces");
    const path = outline(set, size, -widthOf(set, size) * (SHARE_BEFORE_ANCHOR[anchor] ?? 0));
    // In a viewport of one em, resvg works out the size and the place from any units and rules.
    const viewport = { width: "1em", height: "1em", viewBox: `0 0 ${size} ${size}` };
    const placed = drops.reduce<string>(
      (inner, y) => (y ? tag("svg", { y, overflow: "visible" }, inner) : inner),
      tag("svg", { x, ...viewport, overflow: "visible" }, path),
    );
    drawn += tag("g", attributes, placed);
  }
  return tag("g", { ...attributes, "data-text": "" }, drawn);
}
