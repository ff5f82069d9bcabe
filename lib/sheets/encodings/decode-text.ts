import { UserError } from "#lib/base/user-error.ts";
import type { Encoding } from "../table.ts";
import { decodeAs, parseEncoding, UNREADABLE } from "./code-pages.ts";

export interface Decoded {
  text: string;
  encoding?: Encoding;
}

const SAMPLE_BYTES = 2048;

/** The encoding that a file declares in its first bytes, or plainly shows. */
function findDeclared(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // Without a mark, the zero half of every Latin letter gives it away.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isOftenZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 5;
  if (isOftenZero(1)) return "utf-16le";
  return isOftenZero(0) ? "utf-16be" : undefined;
}

/** Text that was damaged before it was saved has the replacement character, validly encoded. */
function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Some pairs of bytes in a code page are valid UTF-8 by chance, but not most, nor whole lines. */
function isMostlyUtf8(text: string): boolean {
  const foreign = text.replace(/\p{ASCII}+/gu, "");
  const hasWholeLine = text
    .split("\n")
    .some((line) => /\P{ASCII}/u.test(line) && !line.includes(UNREADABLE));
  return hasWholeLine && foreign.replaceAll(UNREADABLE, "").length * 2 >= foreign.length;
}

async function decode(bytes: Uint8Array, chosen?: string): Promise<Decoded> {
  const declared = findDeclared(bytes);
  const text = await decodeAs(declared ?? "utf-8", bytes);
  if (declared) return { text };
  if (!chosen && isUtf8(bytes)) {
    // Japanese mail is ASCII with escapes.
    return { text: text.includes("\x1b$B") ? await decodeAs("iso-2022-jp", bytes) : text };
  }

  const { detectCodePage } = await import("./detect-code-page.ts");
  const detected = await detectCodePage(bytes);
  const known = chosen ?? (detected.isGuess && isMostlyUtf8(text) ? "utf-8" : undefined);
  const encoding = known ? { ...detected, name: known, isGuess: false } : detected;
  return { text: await decodeAs(encoding.name, bytes), encoding };
}

/** Reads Unicode or a code page. What a file declares of itself outranks what was `chosen`. */
export async function decodeText(bytes: Uint8Array, chosen?: string): Promise<Decoded> {
  const decoded = await decode(bytes, chosen && parseEncoding(chosen));
  const sample = decoded.text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + sample.length / 20) {
    throw new UserError("This file isn't text that can be read. Save it as CSV UTF-8 or as .xlsx.");
  }
  return decoded;
}
