/** What the fee payer pays for of packs: opening and sending them, and never a price. */
import { type Address, hexToNumber, type PublicClient, size, slice } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { cardPacksAbi as packs } from "#lib/chain/generated/card-packs.ts";
import { readOpening } from "#lib/rewards/packs/opening.ts";
import { packsReader, type PacksRef } from "#lib/rewards/packs/pack.ts";
import { findPacks, readPack } from "#lib/rewards/packs/read-packs.ts";
import { nudgeCall } from "#lib/rewards/packs/reveal.ts";
import type { SponsoredCall } from "#lib/site/sponsor/types.ts";
import { account, draws, link, pack, reserve, revocations } from "./allowances.ts";
import { argumentsOf, type Charge, type Context, type Rule, rule } from "./rule.ts";

function unlessUnreachable(error: unknown): undefined {
  if (classifyError(error) === "unreachable") throw error;
  return undefined;
}

/** Any contract can name a collection, so the factory must name the contract in return. */
async function packsAt({ client, deployment, to }: Context): Promise<PacksRef | undefined> {
  if (!deployment.packsFactory) return undefined;
  const collection = await packsReader(client, { contract: to })
    .collection()
    .catch(unlessUnreachable);
  const place = collection && (await findPacks(client, deployment.packsFactory, collection));
  return place?.contract === to ? place : undefined;
}

async function charge(
  context: Context,
  more?: (collection: Address) => Omit<Charge, "collection">,
): Promise<Charge | undefined> {
  const collection = (await packsAt(context))?.collection;
  return collection && { collection, ...more?.(collection) };
}

async function findOpening(context: Context, id: number) {
  const ref = await packsAt(context);
  const opening =
    ref && (await readOpening(context.client, { ...ref, id }).catch(unlessUnreachable));
  return opening && { ...ref, ...opening };
}

/** The opener is charged whoever asks. In an operation, only the opener may ask. */
const reveal = rule(packs, "reveal", async ([id], context) => {
  const opening = await findOpening(context, Number(id));
  if (!opening) return false;
  const { collection, opener, packId, amount } = opening;
  if (context.account && context.account !== opener) return false;
  const { cardsPerPack } = await readPack(context.client, opening, packId);
  const cards = amount * cardsPerPack;
  return {
    collection,
    subjects: [link(collection, "opening", id), account(opener)],
    waitsFor: [link(collection, "draw", id)],
    size: cards,
    cardsInPacks: cards,
  };
});

/** A reveal that is mined while minting is stopped only fixes the draw, and is needed once more. */
export async function hasOnlyDrawn(
  client: PublicClient,
  { to, data }: SponsoredCall,
): Promise<boolean> {
  const [id] = argumentsOf(packs, "reveal", data) ?? [];
  if (id === undefined) return false;
  return (await readOpening(client, { contract: to, id: Number(id) })).stage === "drawn";
}

const fixDraw = rule(packs, "fixDraw", async ([id], context) => {
  const opening = await findOpening(context, Number(id));
  if (!opening) return false;
  const { collection, opener } = opening;
  return {
    collection,
    subjects: [link(collection, "draw", id), draws(opener)],
    waitsFor: [link(collection, "opening", id)],
    partOfReserve: reserve(opener, "fixes"),
  };
});

const open = rule(packs, "open", async ([id, amount], context) => {
  const ref = await packsAt(context);
  const kind = ref && (await readPack(context.client, ref, Number(id)).catch(unlessUnreachable));
  return kind && { collection: kind.collection, cardsInPacks: Number(amount) * kind.cardsPerPack };
});

/** Only while the opening's own block is the last. */
const nudge: Rule = async (data, context) => {
  const id = size(data) === 36 ? hexToNumber(slice(data, -6)) : undefined;
  if (id === undefined || nudgeCall({ contract: context.to, id }).data !== data) return undefined;
  const opening = await findOpening(context, id);
  const head = await context.client.getBlockNumber({ cacheTime: 0 });
  if (opening?.stage !== "opened" || opening.block < head) return undefined;
  const { collection, block, opener } = opening;
  // One block serves all the openings in the last.
  return {
    collection,
    subjects: [link(collection, "nudge", block)],
    partOfReserve: reserve(opener, "nudges"),
  };
};

/** Anyone can send none of a kind for ever, and would use up its allowance. */
async function sending(context: Context, ids: readonly bigint[], amounts: readonly bigint[]) {
  if (ids.length === 0 || amounts.includes(0n)) return false;
  return charge(context, (collection) => ({
    subjects: ids.map((id) => pack(collection, id)),
  }));
}

export const DIRECT_PACK_RULES: Rule[] = [reveal, fixDraw, nudge];

export const PACK_RULES: Rule[] = [
  open,
  reveal,
  rule(packs, "burn", (_, context) => charge(context)),
  rule(packs, "safeTransferFrom", ([, , id, amount], context) => sending(context, [id], [amount])),
  rule(packs, "safeBatchTransferFrom", ([, , ids, amounts], context) =>
    sending(context, ids, amounts),
  ),
  rule(packs, "setApprovalForAll", async ([operator, isApproved], context) => {
    const { client, account: owner } = context;
    const ref = await packsAt(context);
    if (!ref || !owner) return false;
    const { collection } = ref;
    // A member who has only packs can still end an approval that stands.
    const isRevoking =
      !isApproved && (await packsReader(client, ref).isApprovedForAll([owner, operator]));
    return {
      collection,
      needsCard: true,
      withoutCard: isRevoking ? revocations(collection) : undefined,
    };
  }),
  rule(packs, "buy", ([, , payment], context) => {
    return context.paysOpenDrops && payment.amount === 0n && charge(context);
  }),
];
