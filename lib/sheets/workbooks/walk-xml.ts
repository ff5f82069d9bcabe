import { decode as decodeEntities, Parser } from "saxen";

export type Attributes = Partial<Record<string, string>>;

export interface Visitor {
  open?(tag: string, attributes: () => Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
}

/** saxen cuts a character reference to 16 bits, which would ruin an emoji. */
function decode(raw: string): string {
  if (!raw.includes("&")) return raw;
  return raw.replace(/&(?:#(x[\da-f]+|\d+)|\w+);/gi, (entity, code?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : decodeEntities(entity),
  );
}

/** Some writers put a namespace before every tag, as in `x:row`. */
function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Goes through a document once, building no tree. No entity but XML's own is expanded. */
export function walkXml(xml: string, { open, close, text }: Visitor): void {
  const parser = new Parser();
  parser.on("openTag", (name, attributes) => open?.(localName(name), attributes));
  parser.on("closeTag", (name) => close?.(localName(name)));
  parser.on("text", (raw) => text?.(decode(raw)));
  parser.on("cdata", (raw) => text?.(raw));
  parser.parse(xml);
}

/** The attributes of each `tag`, or of those inside `parent`, by their names without a namespace. */
export function findAll(xml: string | undefined, tag: string, parent?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = parent === undefined;
  if (xml === undefined) return found;
  walkXml(xml, {
    open(name, attributes) {
      if (name === parent) isInside = true;
      if (name !== tag || !isInside) return;
      const entries = Object.entries(attributes());
      found.push(
        Object.fromEntries(entries.map(([key, value = ""]) => [localName(key), decode(value)])),
      );
    },
    close(name) {
      if (name === parent) isInside = false;
    },
  });
  return found;
}
