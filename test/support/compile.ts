import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { Hex } from "viem";

const require = createRequire(import.meta.url);
const CACHE = join(import.meta.dirname, "../../cache/test-contracts");

interface CompilerOutput {
  errors?: { formattedMessage: string }[];
  contracts?: Record<string, Record<string, { evm: { deployedBytecode: { object: string } } }>>;
}

interface Build {
  code: Hex;
  /** Every file that went into it, by the name under which it was imported. */
  sources: Record<string, string>;
}

function readSource(folder: string, path: string): string {
  const root = path.startsWith("@") ? join(folder, "../node_modules") : folder;
  return readFileSync(join(root, path), "utf8");
}

function build(folder: string, contract: string): Build {
  const file = `${contract}.sol`;
  const sources: Build["sources"] = {};
  const read = (path: string): string => (sources[path] = readSource(folder, path));
  const input = {
    language: "Solidity",
    sources: { [file]: { content: read(file) } },
    settings: { outputSelection: { [file]: { [contract]: ["evm.deployedBytecode.object"] } } },
  };
  const { contracts, errors }: CompilerOutput = JSON.parse(
    require("solc").compile(JSON.stringify(input), {
      import: (path: string) => ({ contents: read(path) }),
    }),
  );
  const code = contracts?.[file]?.[contract]?.evm.deployedBytecode.object;
  if (!code) throw new Error(errors?.map((error) => error.formattedMessage).join("\n"));
  return { code: `0x${code}`, sources };
}

/**
 * The runtime code of `folder/contract.sol`, to put on a chain with `setCode`. Just to load the
 * compiler takes seconds, so a build is kept until one of its sources changes.
 */
export function compile(folder: string, contract: string): Hex {
  const key = createHash("sha256")
    .update(join(folder, contract) + require("solc/package.json").version)
    .update(readFileSync(import.meta.filename));
  const file = join(CACHE, `${key.digest("hex")}.json`);
  if (existsSync(file)) {
    const { code, sources }: Build = JSON.parse(readFileSync(file, "utf8"));
    const isFresh = ([path, text]: [string, string]) => readSource(folder, path) === text;
    if (Object.entries(sources).every(isFresh)) return code;
  }

  const built = build(folder, contract);
  mkdirSync(CACHE, { recursive: true });
  // Another test's process may be reading it.
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(built));
  renameSync(`${file}.${process.pid}`, file);
  return built.code;
}
