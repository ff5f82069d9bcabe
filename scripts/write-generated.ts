import { existsSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname } from "node:path";

/** Writes the files that changed. With `--check` it writes nothing, and fails if any did. */
export async function writeGenerated(
  files: readonly (readonly [path: string, text: string])[],
  command: string,
): Promise<void> {
  const isCheck = process.argv.includes("--check");
  for (const [path, text] of files) {
    if (existsSync(path) && (await readFile(path, "utf8")) === text) continue;
    if (isCheck) {
      console.error(`${path} is stale. Run \`${command}\` and commit the result.`);
      process.exitCode = 1;
    } else {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text);
      console.log(`Wrote ${path}`);
    }
  }
}
