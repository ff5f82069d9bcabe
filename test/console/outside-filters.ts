import { readFileSync } from "node:fs";
import { join } from "node:path";
import solc from "solc";
import type { Address, Hex, TestClient } from "viem";
import { OPENSEA_REGISTRY } from "#lib/console/registry.ts";

export const VALIDATOR: Address = "0x0000000000000000000000000000000000721001";

const REGISTRY_PACKAGE = join(import.meta.dirname, "../../node_modules/operator-filter-registry");

interface CompilerOutput {
  errors?: { formattedMessage: string }[];
  contracts?: Record<string, Record<string, { evm: { deployedBytecode: { object: string } } }>>;
}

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

/** Puts OpenSea's registry, built from its npm package, at its usual address, and a validator. */
export async function installOutsideFilters(controls: Pick<TestClient, "setCode">): Promise<void> {
  await controls.setCode({
    address: OPENSEA_REGISTRY,
    bytecode: compile(join(REGISTRY_PACKAGE, "src"), "OperatorFilterRegistry"),
  });
  await controls.setCode({
    address: VALIDATOR,
    bytecode: compile(import.meta.dirname, "OwnersOnlyValidator"),
  });
}
