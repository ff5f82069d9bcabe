import { type Visitor, walkXml } from "../walk-xml.ts";

/** Gathers a cell's text from its runs, without the pronunciation that Japanese Excel adds. */
export class TextGatherer implements Visitor {
  #text = "";
  #value = "";
  #isValue = false;
  #isReading = false;
  #isPhonetic = false;

  open = (tag: string): void => {
    if (tag === "rPh") this.#isPhonetic = true;
    this.#isValue = tag === "v";
    this.#isReading = (tag === "t" || tag === "v") && !this.#isPhonetic;
  };

  close = (tag: string): void => {
    if (tag === "rPh") this.#isPhonetic = false;
    this.#isReading = false;
  };

  text = (text: string): void => {
    if (!this.#isReading) return;
    if (this.#isValue) this.#value += text;
    else this.#text += text;
  };

  /**
   * What was gathered since the last call. Some writers store a cell both inline and as a value, and
   * its type tells which counts. Excel writes control characters as `_x000D_`.
   */
  take(isInline = true): string {
    const text = isInline ? this.#text || this.#value : this.#value || this.#text;
    this.#text = this.#value = "";
    if (!/[_\r]/.test(text)) return text.trim();
    return text
      .replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
      .replace(/\r\n?/g, "\n")
      .trim();
  }
}

/** A workbook keeps each text once, in a list that its cells point into. */
export function readSharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  const gatherer = new TextGatherer();
  const close = (tag: string): void => {
    gatherer.close(tag);
    if (tag === "si") strings.push(gatherer.take());
  };
  if (xml !== undefined) walkXml(xml, { ...gatherer, close });
  return strings;
}
