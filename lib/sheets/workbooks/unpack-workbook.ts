import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { checkUnpackedSize } from "../limits.ts";

/** Deflate packs at most 1,032 to 1, so one slice unpacks to 17 MB at worst. */
const SLICE_BYTES = 16_384;

const NEEDED = [
  /^xl\/(?!theme|drawings|chart|pivot|calcchain).*\.(xml|rels)$/,
  /^(content|styles)\.xml$/,
];

/** A part's name is a path in a URL, and its letter case doesn't count. */
export function partName(path: string, folder = ""): string {
  return new URL(path, `file:///${folder}`).pathname.slice(1).toLowerCase();
}

/** Refuses an honest large file at once, from its table of contents. */
function checkDeclaredSize(archive: Uint8Array): void {
  let declared = 0;
  unzipSync(archive, {
    filter({ originalSize }) {
      checkUnpackedSize((declared += originalSize));
      return false;
    },
  });
}

/** A workbook's XML files by `partName`. Bytes are counted as they come out, since sizes can lie. */
export function unpackWorkbook(archive: Uint8Array): Map<string, string> {
  checkDeclaredSize(archive);

  const files = new Map<string, string>();
  let unpacked = 0;
  const unzip = new Unzip((file) => {
    const name = partName(file.name);
    if (!NEEDED.some((pattern) => pattern.test(name))) return;
    const decoder = new TextDecoder();
    const parts: string[] = [];
    file.ondata = (error, bytes, isLast) => {
      if (error) throw error;
      checkUnpackedSize((unpacked += bytes.length));
      parts.push(decoder.decode(bytes, { stream: !isLast }));
      if (isLast) files.set(name, parts.splice(0).join(""));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let start = 0; start < archive.length; start += SLICE_BYTES) {
    const end = start + SLICE_BYTES;
    unzip.push(archive.subarray(start, end), end >= archive.length);
  }
  return files;
}
