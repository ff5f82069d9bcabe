import { mkdir, rename, writeFile } from "node:fs/promises";
import { dirname } from "node:path";

/** A kill or a power cut leaves the old file or the new one, never a part of either. */
export async function writeAtomically(
  file: string,
  content: string | Uint8Array,
  mode?: number,
): Promise<void> {
  // Two commands may write the same file at once.
  const draft = `${file}.${process.pid}.draft`;
  await mkdir(dirname(file), { recursive: true });
  await writeFile(draft, content, { flush: true, mode });
  await rename(draft, file);
}
