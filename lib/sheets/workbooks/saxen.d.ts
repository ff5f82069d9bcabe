/** The part of saxen that is used here; it ships no types. */
declare module "saxen" {
  export class Parser {
    on(
      event: "openTag",
      handle: (name: string, attributes: () => Record<string, string>) => void,
    ): void;
    on(event: "closeTag" | "text" | "cdata", handle: (nameOrText: string) => void): void;
    /** Throws on malformed XML. */
    parse(xml: string): void;
  }

  export function decode(text: string): string;
}
