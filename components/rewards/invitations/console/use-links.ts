import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useSettled } from "#components/base/use-settled.ts";
import { browserRpcUrl } from "#components/chain/client.ts";
import { transact } from "#components/chain/transactions/transact.ts";
import { askWorker } from "#components/sheets/ask-worker.ts";
import type { Source } from "#components/sheets/sheet-session.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { Place } from "#lib/rewards/invitations/place.ts";
import type { LinksRequest } from "./invite-session.ts";
import type { LinksView } from "./links-view.ts";
import { useMailingsVersion } from "./use-mailings.ts";

export interface LinksState {
  view?: LinksView;
  error: Error | null;
  search: string;
  setSearch: (search: string) => void;
  request: () => LinksRequest;
  /** Runs a plan, and then reads the links' standing again. */
  send: (plan?: TransactionPlan) => Promise<void>;
}

/** Follows a file of links on the chain. */
export function useLinks(place: Place, file: Source): LinksState {
  const mailings = useMailingsVersion(place);
  // Withdrawing a single link changes no mailing.
  const [sent, setSent] = useState(0);
  const [search, setSearch] = useState("");
  const settled = useSettled(search);
  const version = `${mailings}/${sent}`;
  const request = (): LinksRequest => ({ place, file, version, rpcUrl: browserRpcUrl() });

  const { data: view, error } = useQuery({
    queryKey: ["invitation-links", file.id, version, settled],
    queryFn: () => askWorker("links", { ...request(), search: settled }),
    enabled: mailings !== undefined,
    placeholderData: keepPreviousData,
    gcTime: 0,
    retry: false,
  });

  async function send(plan?: TransactionPlan): Promise<void> {
    if (plan) await transact(plan);
    setSent((count) => count + 1);
  }
  return { view, error, search, setSearch, request, send };
}
