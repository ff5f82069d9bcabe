import { type Address, erc20Abi, getContract, type PublicClient } from "viem";
import { cardDropsAbi } from "#lib/chain/generated/card-drops.ts";
import { inChunks } from "#lib/base/in-chunks.ts";
import { type Drop, dropArgs } from "./drop.ts";
import type { LinkKey } from "./links.ts";
import { lowerCase } from "./read-list.ts";
import { type HeldCard, type LinkStatus, MAX_PER_CLAIM, type Standing } from "./verdict.ts";

const CARDS_PER_CALL = 500;

/** Who is asking, and what they bring to a drop of each kind. */
export interface Visitor {
  account: Address | undefined;
  /** The drop's published list, as `readList` gives it. */
  list?: readonly Address[];
  link?: LinkKey | "damaged";
  /** The cards that count for the account, the longest held first. */
  cards?: HeldCard[];
}

/** What the chain knows about one visitor of one drop. */
export async function readStanding(
  client: PublicClient,
  drop: Drop,
  { account, list = [], link, cards = [] }: Visitor,
): Promise<Standing> {
  const { read } = getContract({ address: drop.contract, abi: cardDropsAbi, client });

  async function readLinkStatus(): Promise<LinkStatus> {
    if (link === undefined) return "missing";
    if (link === "damaged") return link;
    if (!list.includes(lowerCase(link.address))) return "foreign";
    return (await read.isLinkUsed([...dropArgs(drop), link.address])) ? "used" : "unused";
  }

  async function readUnusedCards(): Promise<HeldCard[]> {
    const unused: HeldCard[] = [];
    for (const chunk of inChunks(cards, CARDS_PER_CALL)) {
      const used = await read.areCardsUsed([...dropArgs(drop), chunk.map(({ id }) => BigInt(id))]);
      unused.push(...chunk.filter((_, index) => !used[index]));
      if (unused.length >= MAX_PER_CLAIM) break;
    }
    return unused;
  }

  if (!account) return { link: await readLinkStatus(), wallet: undefined };
  const [linkStatus, claimed, balance, unusedCards] = await Promise.all([
    readLinkStatus(),
    read.claimedBy([...dropArgs(drop), account]),
    drop.price > 0n ? readBalance(client, drop, account) : 0n,
    readUnusedCards(),
  ]);
  return {
    link: linkStatus,
    wallet: {
      claimed: Number(claimed),
      balance,
      isListed: list.includes(lowerCase(account)),
      hasCards: cards.length > 0,
      unusedCards,
    },
  };
}

export function readBalance(
  client: PublicClient,
  { currency }: Pick<Drop, "currency">,
  account: Address,
): Promise<bigint> {
  if (!currency.token) return client.getBalance({ address: account });
  return client.readContract({
    address: currency.token,
    abi: erc20Abi,
    functionName: "balanceOf",
    args: [account],
  });
}
