import { UserError } from "#lib/base/user-error.ts";
import { quote } from "../table.ts";

/** Stands wherever a character could not be read. A row that would publish it is a problem. */
export const UNREADABLE = "\uFFFD";

/** What spreadsheets save text in, by the names of the WHATWG Encoding Standard. */
export const CODE_PAGES: Record<string, string> = {
  "windows-1252": "Western European",
  "euc-kr": "Korean",
  shift_jis: "Japanese",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1254": "Turkish",
  "windows-1253": "Greek",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1258": "Vietnamese",
  "windows-874": "Thai",
  macintosh: "Western European, Mac",
  "euc-jp": "Japanese, Unix",
  "iso-8859-2": "Central European, Unix",
  "koi8-r": "Cyrillic, Unix",
  "utf-8": "Unicode",
};

/** Windows's own names, which the standard lacks. */
const ALIASES: Record<string, string> = {
  cp874: "windows-874",
  cp932: "shift_jis",
  cp936: "gbk",
  cp949: "euc-kr",
  cp950: "big5",
};

/** "euc-kr", for "CP949" or any other of its names. */
export function parseEncoding(name: string): string {
  try {
    return new TextDecoder(ALIASES[name.toLowerCase()] ?? name).encoding;
  } catch (cause) {
    const known = Object.keys(CODE_PAGES).join(", ");
    throw new UserError(`There is no encoding ${quote(name)}. Try one of: ${known}.`, { cause });
  }
}

/** "Korean (euc-kr)". */
export function describeEncoding(encoding: string): string {
  const language = CODE_PAGES[encoding];
  return language ? `${language} (${encoding})` : encoding;
}

/** Node's decoder lacks the rarer syllables that Windows added to Korean, and browsers' have them. */
async function decodeRareKorean(bytes: Uint8Array): Promise<string | undefined> {
  // The package's types describe another build of it.
  const tables: unknown = await import("@e965/xlsx/dist/cpexcel.full.mjs");
  const { utils } = tables as { utils: { decode(codePage: number, bytes: Uint8Array): string } };
  try {
    return utils.decode(949, bytes);
  } catch {
    return undefined;
  }
}

/** A byte that a code page lacks comes out as a control or a private character, or as `UNREADABLE`. */
export async function decodeAs(encoding: string, bytes: Uint8Array): Promise<string> {
  const decoded = new TextDecoder(encoding).decode(bytes);
  if (encoding.startsWith("utf-")) return decoded;
  const text = decoded.replace(/[\u0080-\u009f\p{Co}]/gu, UNREADABLE);
  const mayBeRare = encoding === "euc-kr" && text.includes(UNREADABLE);
  return (mayBeRare && (await decodeRareKorean(bytes))) || text;
}
