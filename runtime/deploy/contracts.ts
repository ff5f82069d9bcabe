import type { Hex } from "viem";
import { cardCollectionBytecode } from "#lib/chain/generated/card-collection-bytecode.ts";
import { cardDropsBytecode } from "#lib/chain/generated/card-drops-bytecode.ts";
import { cardFactoryBytecode } from "#lib/chain/generated/card-factory-bytecode.ts";
import { cardInvitationsBytecode } from "#lib/chain/generated/card-invitations-bytecode.ts";
import { cardLevelsBytecode } from "#lib/chain/generated/card-levels-bytecode.ts";
import { cardPacksBytecode } from "#lib/chain/generated/card-packs-bytecode.ts";
import { cardPacksFactoryBytecode } from "#lib/chain/generated/card-packs-factory-bytecode.ts";
import { cardRendererBytecode } from "#lib/chain/generated/card-renderer-bytecode.ts";
import { packRendererBytecode } from "#lib/chain/generated/pack-renderer-bytecode.ts";
import type { contractsSchema } from "#lib/site/settings.ts";
import { ENTRY_POINT_CODE, ENTRY_POINT_SALT } from "../accounts/entry-point-code.ts";
import { ACCOUNT_FACTORY_CODE } from "../accounts/factory-code.ts";

export type ContractName = keyof typeof contractsSchema.shape;

interface Contract {
  title: string;
  bytecode: Hex;
  /**
   * Earlier entries, whose addresses are the constructor's arguments. It must not call them or ask
   * for their code, since it is priced before they exist.
   */
  args?: ContractName[];
  /** For CREATE2; zero unless given. */
  salt?: Hex;
  /** Every site deploys its own. The other contracts are shared by all sites on a chain. */
  isPerSite?: true;
  /** It is of use only at its CREATE2 address, so a chain with no such deployer goes without it. */
  needsDeployer?: true;
}

/** What `deploy` gives a site, in this order. A site that lacks an entry gets it at its next run. */
export const CONTRACTS: Record<ContractName, Contract> = {
  renderer: { title: "CardRenderer", bytecode: cardRendererBytecode },
  implementation: { title: "CardCollection", bytecode: cardCollectionBytecode },
  factory: {
    title: "CardFactory",
    bytecode: cardFactoryBytecode,
    args: ["implementation", "renderer"],
    isPerSite: true,
  },
  levels: { title: "CardLevels", bytecode: cardLevelsBytecode },
  drops: { title: "CardDrops", bytecode: cardDropsBytecode },
  invitations: { title: "CardInvitations", bytecode: cardInvitationsBytecode },
  packRenderer: { title: "PackRenderer", bytecode: packRendererBytecode },
  packsImplementation: { title: "CardPacks", bytecode: cardPacksBytecode, args: ["packRenderer"] },
  packsFactory: {
    title: "CardPacksFactory",
    bytecode: cardPacksFactoryBytecode,
    args: ["packsImplementation"],
  },
  entryPoint: {
    title: "EntryPoint",
    bytecode: ENTRY_POINT_CODE,
    salt: ENTRY_POINT_SALT,
    needsDeployer: true,
  },
  accountFactory: {
    title: "MemberAccountFactory",
    bytecode: ACCOUNT_FACTORY_CODE,
    needsDeployer: true,
  },
};

export const CONTRACT_NAMES = Object.keys(CONTRACTS) as ContractName[];
