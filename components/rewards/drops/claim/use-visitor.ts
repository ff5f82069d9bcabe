import { useQueryClient, type UseQueryResult } from "@tanstack/react-query";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { readStanding, type Visitor } from "#lib/rewards/drops/read-standing.ts";
import type { Standing } from "#lib/rewards/drops/verdict.ts";
import { fetchAll } from "#lib/site/index/api.ts";
import { useLink } from "./use-link.ts";

/** Who is looking at a drop, and what the chain says about them. */
export function useVisitor(drop: Drop): UseQueryResult<{ visitor: Visitor; standing: Standing }> {
  const queries = useQueryClient();
  const { address: account } = useWallet();
  const link = useLink();
  const { collection, id, kind, listRoot, published } = drop;
  const linkName = typeof link === "object" ? link.address : link;

  return useChainRead(["claim", collection, id, published, account, linkName], async (client) => {
    // A list never changes, so it is fetched once and not at each block.
    const list = await queries.ensureQueryData({
      queryKey: ["drop-list", listRoot, published],
      queryFn: () => readList(client, drop),
    });
    const cards =
      kind === "holders" && account
        ? await fetchAll(`/collections/${collection}/holders/${account}/cards`)
        : [];
    const visitor = { account, link, list, cards };
    return { visitor, standing: await readStanding(client, drop, visitor) };
  });
}
