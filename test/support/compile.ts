import { readFileSync } from "node:fs";
import { join } from "node:path";
import solc from "solc";
import type { Hex } from "viem";

interface CompilerOutput {
  errors?: { formattedMessage: string }[];
  contracts?: Record<string, Record<string, { evm: { deployedBytecode: { object: string } } }>>;
}

/** The runtime code of `folder/contract.sol`, to put on a chain with `setCode`. */
export function compile(folder: string, contract: string): Hex {
  const file = `${contract}.sol`;
  const read = (path: string): string =>
    readFileSync(
      join(path.startsWith("@") ? join(folder, "../node_modules") : folder, path),
      "utf8",
    );
  const input = {
    language: "Solidity",
    sources: { [file]: { content: read(file) } },
    settings: { outputSelection: { [file]: { [contract]: ["evm.deployedBytecode.object"] } } },
  };
  const { contracts, errors }: CompilerOutput = JSON.parse(
    solc.compile(JSON.stringify(input), { import: (path: string) => ({ contents: read(path) }) }),
  );
  const code = contracts?.[file]?.[contract]?.evm.deployedBytecode.object;
  if (!code) throw new Error(errors?.map((error) => error.formattedMessage).join("\n"));
  return `0x${code}`;
}
