import { type Address, encodeDeployData, type Hex, zeroAddress } from "viem";
import { cardDropsBytecode } from "#lib/chain/generated/card-drops-bytecode.ts";
import { cardFactoryBytecode } from "#lib/chain/generated/card-factory-bytecode.ts";
import { cardFactoryAbi } from "#lib/chain/generated/card-factory.ts";
import { cardLevelsBytecode } from "#lib/chain/generated/card-levels-bytecode.ts";
import { cardRendererBytecode } from "#lib/chain/generated/card-renderer-bytecode.ts";
import type { ContractName } from "./record.ts";

interface SharedContract {
  title: string;
  creationCode(deployed: Partial<Record<ContractName, Address>>): Hex;
}

export const sharedContracts: Record<ContractName, SharedContract> = {
  renderer: { title: "CardRenderer", creationCode: () => cardRendererBytecode },
  factory: {
    title: "CardFactory",
    creationCode: ({ renderer = zeroAddress }) =>
      encodeDeployData({ abi: cardFactoryAbi, bytecode: cardFactoryBytecode, args: [renderer] }),
  },
  levels: { title: "CardLevels", creationCode: () => cardLevelsBytecode },
  drops: { title: "CardDrops", creationCode: () => cardDropsBytecode },
};
