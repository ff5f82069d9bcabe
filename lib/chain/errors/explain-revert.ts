import { type Abi, decodeErrorResult, type Hex, parseAbi } from "viem";
import { cardCollectionAbi } from "../generated/card-collection.ts";
import { cardDropsAbi } from "../generated/card-drops.ts";
import { cardFactoryAbi } from "../generated/card-factory.ts";
import { cardInvitationsAbi } from "../generated/card-invitations.ts";
import { cardLevelsAbi } from "../generated/card-levels.ts";
import { cardPacksFactoryAbi } from "../generated/card-packs-factory.ts";
import { cardPacksAbi } from "../generated/card-packs.ts";
import { operatorRegistryAbi } from "../generated/operator-registry.ts";
import { accountErrorsAbi, accountSentences } from "./account.ts";
import { collectionSentences, factorySentences } from "./collection.ts";
import { invitationsSentences } from "./invitations.ts";
import { packsFactorySentences, packsSentences } from "./packs.ts";
import { registrySentences } from "./registry.ts";
import { dropsSentences, levelsSentences } from "./rewards.ts";
import type { Sentences } from "./sentences.ts";

export interface Revert {
  name: string;
  args: readonly unknown[];
}

type Explainer = (data: Hex) => (Revert & { sentence: string }) | undefined;

/** Solidity's own two, and one that Solady's SSTORE2 raises without putting it in the ABI. */
const commonAbi = parseAbi([
  "error Error(string reason)",
  "error Panic(uint256 code)",
  "error DeploymentFailed()",
]);

/** viem decodes `Error` and `Panic` under any ABI, so the common ones come first. */
const EXPLAINERS: readonly Explainer[] = [
  explainer(commonAbi, {
    Error: ([reason]) => `The contract refused: ${reason}`,
    Panic: () => "The contract could not work with those numbers. One may be far too large.",
    DeploymentFailed: () => "The data could not be stored. The gas limit may be too low.",
  }),
  explainer(cardCollectionAbi, collectionSentences),
  explainer(cardFactoryAbi, factorySentences),
  explainer(cardLevelsAbi, levelsSentences),
  explainer(cardDropsAbi, dropsSentences),
  explainer(cardInvitationsAbi, invitationsSentences),
  explainer(cardPacksAbi, packsSentences),
  explainer(cardPacksFactoryAbi, packsFactorySentences),
  explainer(operatorRegistryAbi, registrySentences),
  explainer(accountErrorsAbi, accountSentences),
];

function explainer<const abi extends Abi>(abi: abi, sentences: Sentences<abi>): Explainer {
  // `Sentences` has tied each function to its error's arguments; decoding by name loses the tie.
  const byName = sentences as unknown as Record<string, (args: Revert["args"]) => string>;
  return (data) => {
    const revert = decodeWith(abi, data);
    const sentence = revert && byName[revert.name]?.(revert.args);
    return revert && sentence ? { ...revert, sentence } : undefined;
  };
}

function decodeWith(abi: Abi, data: Hex): Revert | undefined {
  try {
    const { errorName, args = [] } = decodeErrorResult({ abi, data });
    return { name: errorName, args };
  } catch {
    return undefined;
  }
}

export function decodeRevert(data: Hex | undefined): ReturnType<Explainer> {
  return data && EXPLAINERS.map((explain) => explain(data)).find(Boolean);
}

export function explainRevert(data: Hex | undefined): string {
  if (!data || data === "0x") return "The contract refused, and gave no reason.";
  return decodeRevert(data)?.sentence ?? `A contract refused, with the error ${data.slice(0, 10)}.`;
}
