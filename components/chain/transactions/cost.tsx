"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountName } from "../address/account-link.tsx";
import { useSite } from "#components/site/site-context.tsx";
import { Details } from "#components/ui/details.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { formatCoins } from "#lib/base/format/amount.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { canPay, type Terms } from "#lib/chain/senders/sender.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { AccountKind } from "./run.ts";

interface CostProps {
  /** Undefined while the simulation runs. */
  quote?: Terms;
  kind?: AccountKind;
  account: Address;
  calls: Call[];
}

export function Cost({ quote, kind, account, calls }: CostProps): ReactNode {
  const { nativeCurrency } = useSite().chain;
  if (!quote) return <Notice tone="busy">Trying it out on the chain first…</Notice>;

  const coins = (wei: bigint): string => formatCoins(wei, nativeCurrency);
  const about = quote.isPartial ? "more than" : "about";
  if (!canPay(quote)) {
    const needed = quote.value + (quote.feePaidBy ? 0n : quote.fee);
    return (
      <Notice tone="error">
        This account has too little {nativeCurrency.symbol}: it has {coins(quote.balance)}, and this
        needs {needed > 0n ? `${about} ${coins(needed)}` : "some for the network fee"}. Add funds to
        go on.
      </Notice>
    );
  }

  if (kind === "passkey" && quote.value === 0n) {
    return <p className="text-sm text-muted">The fee is paid by {quote.feePaidBy}.</p>;
  }

  return (
    <div className="grid gap-3 rounded-lg bg-sunken p-3">
      <Facts>
        <Fact label="Signed by">
          <AccountName address={account} />
        </Fact>
        {quote.value > 0n && <Fact label="Payment">{coins(quote.value)}</Fact>}
        <Fact label="Network fee">
          {quote.feePaidBy ? `Paid by ${quote.feePaidBy}` : `${about} ${coins(quote.fee)}`}
        </Fact>
        {calls.length > 1 && <Fact label="Transactions">{formatNumber(calls.length)}</Fact>}
      </Facts>
      <Details>
        <Facts>
          <Fact label="Gas">{formatNumber(quote.gas)}</Fact>
          <Fact label="Contract">{[...new Set(calls.map(({ to }) => to))].join(" ")}</Fact>
        </Facts>
      </Details>
    </div>
  );
}
