import type { Address, PublicClient } from "viem";
import { decodeMetadata } from "#lib/collection/cards/metadata.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../settings/setting.ts";
import { EMPTY_DESIGN } from "#lib/collection/designs/design.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { UserError } from "#lib/base/user-error.ts";
import { cardRendererAbi } from "#lib/chain/generated/card-renderer.ts";

const SAMPLE_CARD = {
  collectionName: "Cards",
  tokenId: 0n,
  name: "King",
  level: 1n,
  heldSince: 0n,
};

/** Has a contract describe a sample card: the collection itself only checks that it has code. */
export async function checkRenderer(client: PublicClient, renderer: Address): Promise<void> {
  const uri = await client
    .readContract({
      address: renderer,
      abi: cardRendererAbi,
      functionName: "tokenURI",
      args: [SAMPLE_CARD, EMPTY_DESIGN],
    })
    .catch((error: unknown) => {
      if (classifyError(error) === "unreachable") throw error;
      return "";
    });
  const isUsable = uri.startsWith("data:") ? await decodeMetadata(uri) : URL.canParse(uri);
  if (!isUsable) {
    throw new UserError("This address is not a renderer: it gave no metadata for a sample card.");
  }
}

export function setRenderer(renderer: Address): Setting {
  return {
    key: "renderer",
    title: "Change the renderer",
    action: "Use it",
    effects: [`${renderer} draws every card whose metadata is on the chain.`],
    warnings: [
      "If someone can change that contract, they can change your cards' art, even after you freeze.",
    ],
    data: collectionCall("setRenderer", [renderer]),
    done: "The renderer is changed.",
  };
}

export function restoreRenderer(standard: Address): Setting {
  return {
    key: "renderer",
    title: "Restore the standard renderer",
    action: "Restore",
    effects: ["Keepsake's own renderer draws every card whose metadata is on the chain."],
    data: collectionCall("setRenderer", [standard]),
    done: "The standard renderer is in use.",
  };
}
