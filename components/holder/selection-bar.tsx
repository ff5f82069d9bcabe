"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { Button } from "#components/ui/button.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import type { Card } from "#lib/site/index/types.ts";
import { BurnButton, SendButton } from "./card-buttons.tsx";
import type { Selection } from "./use-selection.ts";

const BAR =
  "fixed inset-x-3 bottom-3 z-10 mx-auto flex w-fit flex-wrap items-center justify-center gap-2 " +
  "rounded-2xl border border-edge bg-surface p-2 pl-4 shadow-card";

export function SelectionBar(props: { account: Address; selection: Selection<Card> }): ReactNode {
  const { account, selection } = props;
  const cards = selection.items;
  const isShown = useWallet().address === account && cards.length > 0;
  const action = { account: isShown ? account : undefined, cards, onDone: selection.clear };

  // The buttons stay mounted, since a form that one has opened must outlast the bar.
  return (
    <div role="group" aria-label="Selected cards" className={isShown ? BAR : "contents"}>
      {isShown && (
        <p role="status" className="mr-1 text-sm font-medium">
          {formatNumber(cards.length)} selected
        </p>
      )}
      <SendButton {...action} variant="primary" />
      <BurnButton {...action} />
      {isShown && (
        <Button variant="quiet" onClick={selection.clear}>
          Clear
        </Button>
      )}
    </div>
  );
}
