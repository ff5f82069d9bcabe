import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { browserRpcUrl } from "#components/chain/client.ts";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useConsole } from "#components/issuer/console-context.tsx";
import { isUnderWay, runStore } from "#components/chain/transactions/run-store.ts";
import { transact } from "#components/chain/transactions/transact.ts";
import { saveFile } from "#components/ui/save-file.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { halvable } from "#lib/issuer/minting/halve-step.ts";
import { askWorker } from "./ask-worker.ts";
import type { PlanRequest, PlanView, ReadRequest } from "./sheet-session.ts";

export interface JobState {
  plan?: PlanView;
  /** The plan is from before the last change, or a transaction is under way. */
  isBusy: boolean;
  error: Error | null;
  again: boolean;
  setAgain: (again: boolean) => void;
  retry: () => void;
  mint: (round: number) => void;
  saveReceipt: () => void;
}

/** Follows a sheet's job on the chain. Nothing about it is kept in the browser. */
export function useJob(sheet: ReadRequest): JobState {
  const { collection, account, isMinter, settings } = useConsole();
  const [again, setAgain] = useState(false);
  const { run } = runStore.useState();
  const isSending = run !== undefined && isUnderWay(run);
  const request = (): PlanRequest => ({ sheet, account, again, rpcUrl: browserRpcUrl() });

  // A large sheet takes longer to plan than a block takes, so only what matters plans it anew.
  const { data: lastBatch, isPending } = useChainRead(["last-batch", collection], (client) =>
    client.readContract({
      address: collection,
      abi: cardCollectionAbi,
      functionName: "lastBatchBlock",
    }),
  );
  const { owner, maxSupply, isFrozen } = settings;
  const preview = useQuery({
    queryKey: [
      "sheet-plan",
      sheet.key,
      again,
      account,
      isMinter,
      owner,
      isFrozen,
      `${maxSupply}/${lastBatch}`,
    ],
    queryFn: () => askWorker("preview", request()),
    enabled: !isPending && !isSending,
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
    retry: false,
  });

  const action = useMutation({ mutationFn: (act: () => Promise<void>) => act() });

  async function mint(round: number): Promise<void> {
    const plan = await askWorker("prepare", { ...request(), round });
    // A function can't come from the worker, so the way to halve a batch is added here.
    const outcome = plan && (await transact({ ...plan, calls: plan.calls.map(halvable) }));
    // Once its first batch is in, the new round is the sheet's own, and is resumed like any other.
    const hasBegun = !outcome || outcome.status !== "declined" || outcome.receipts.length > 0;
    if (again && hasBegun) setAgain(false);
    else await preview.refetch();
  }

  return {
    plan: preview.data,
    isBusy: preview.isPlaceholderData || preview.isFetching || isSending || action.isPending,
    error: preview.error ?? action.error,
    again,
    setAgain,
    retry() {
      action.reset();
      void preview.refetch();
    },
    mint: (round) => action.mutate(() => mint(round)),
    saveReceipt: () =>
      action.mutate(async () => saveFile("receipt.csv", await askWorker("receipt", request()))),
  };
}
