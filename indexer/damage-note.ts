import { rmSync, writeFileSync } from "node:fs";

/** While this file exists, the next start throws the index and its cache of logs away. */
const note = process.env.KEEPSAKE_DAMAGE_NOTE ?? "";

export function noteDamage(findings: string[]): void {
  writeFileSync(note, `${findings.join("\n")}\n`);
}

export function withdrawNote(): void {
  rmSync(note, { force: true });
}
