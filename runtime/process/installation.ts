import { createRequire } from "node:module";
import { join } from "node:path";

/** This file is two folders deep, both as source and in the package's bundle (dist/cli). */
export const ROOT = join(import.meta.dirname, "../..");

/** A checkout runs from source and builds what is stale. An installed package comes built. */
export const IS_CHECKOUT = import.meta.filename.endsWith(".ts");

export const NEXT_BIN = createRequire(import.meta.url).resolve("next/dist/bin/next");

/** Keepsake's own variables stay here, the signing key above all; the rest would override ours. */
const WITHHELD = /^(KEEPSAKE_|DATABASE_|(PORT|NODE_ENV)$)/;

export function childEnvironment(added: Record<string, string | undefined>): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !WITHHELD.test(name));
  return {
    ...Object.fromEntries(inherited),
    NEXT_TELEMETRY_DISABLED: "1",
    PONDER_TELEMETRY_DISABLED: "1",
    NODE_ENV: "production",
    ...added,
  };
}
