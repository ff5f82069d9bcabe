import { join } from "node:path";
import type { Address, TestClient } from "viem";
import { OPENSEA_REGISTRY } from "#lib/issuer/settings/registry.ts";
import { compile } from "../../support/compile.ts";

export const VALIDATOR: Address = "0x0000000000000000000000000000000000721001";

const REGISTRY_PACKAGE = join(
  import.meta.dirname,
  "../../../node_modules/operator-filter-registry",
);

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
