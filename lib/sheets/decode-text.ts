import { UserError } from "#lib/base/user-error.ts";

/** Stands wherever a character could not be read. A row that would publish it is a problem. */
export const UNREADABLE = "\uFFFD";

const SAMPLE_BYTES = 2048;

/**
 * Bytes that Windows-1252 lacks, and runs of accented letters that no Western word has: that is how
 * Cyrillic or Chinese looks when it was saved in a code page of its own.
 */
const NOT_WESTERN = /[\u0080-\u009f]|[\u00a1-\u00ff]{4,}/g;

function detectUtf16(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";

  // Without a mark, the zero half of every Latin letter gives it away.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const isOftenZero = (parity: number): boolean =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 5;
  if (isOftenZero(1)) return "utf-16le";
  return isOftenZero(0) ? "utf-16be" : undefined;
}

function decode(bytes: Uint8Array): { text: string; notes: string[] } {
  const utf16 = detectUtf16(bytes);
  const text = new TextDecoder(utf16 ?? "utf-8").decode(bytes);
  if (utf16 || !text.includes(UNREADABLE)) return { text, notes: [] };

  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb;
  const isPartlyUtf8 = hasMark || /[^\p{ASCII}\uFFFD]/u.test(text) || isUtf8(bytes);
  if (isPartlyUtf8) return { text, notes: [] };
  return {
    text: new TextDecoder("windows-1252").decode(bytes).replace(NOT_WESTERN, UNREADABLE),
    notes: ["The file isn't UTF-8, so it was read as Windows-1252. Check the accented letters."],
  };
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

/** Reads UTF-8, UTF-16 or Windows-1252, whichever the bytes are. */
export function decodeText(bytes: Uint8Array): { text: string; notes: string[] } {
  const decoded = decode(bytes);
  const sample = decoded.text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/(?!\s)\p{Cc}/gu)?.length ?? 0;
  if (controls > 2 + sample.length / 20) {
    throw new UserError("This file isn't text that can be read. Save it as CSV UTF-8 or as .xlsx.");
  }
  return decoded;
}
