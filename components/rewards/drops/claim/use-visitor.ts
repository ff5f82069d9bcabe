import { useQueryClient, type UseQueryResult } from "@tanstack/react-query";
import type { PublicClient } from "viem";
import { sharedClient } from "#components/chain/client.ts";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { readStanding, type Visitor } from "#lib/rewards/drops/read-standing.ts";
import type { Standing } from "#lib/rewards/drops/verdict.ts";
import { fetchAll } from "#lib/site/index/api.ts";
import { collectionTopic, settingsTopic } from "#lib/site/live/topics.ts";
import { useLink } from "./use-link.ts";

/** Who is looking at a drop, and what the chain says about them. */
export function useVisitor(drop: Drop): UseQueryResult<{ visitor: Visitor; standing: Standing }> {
  const queries = useQueryClient();
  const { address: account } = useWallet();
  const link = useLink();
  const { collection, id, kind, listRoot, published } = drop;
  const linkName = typeof link === "object" ? link.address : link;

  async function read(client: PublicClient) {
    // A list never changes, so it is fetched once.
    const list = await queries.ensureQueryData({
      queryKey: ["drop-list", listRoot, published],
      queryFn: () => readList(sharedClient(settingsTopic(collection)), drop),
    });
    const cards =
      kind === "holders" && account
        ? await fetchAll(`/collections/${collection}/holders/${account}/cards`)
        : [];
    const visitor = { account, link, list, cards };
    return { visitor, standing: await readStanding(client, drop, visitor) };
  }

  // Only a drop with a price looks at a balance, which changes with no event of the collection.
  const isPaying = account !== undefined && drop.price > 0n;
  const options = isPaying ? { polls: true } : { topic: collectionTopic(collection) };
  return useChainRead(["claim", collection, id, published, account, linkName], read, options);
}
