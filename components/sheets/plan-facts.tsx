"use client";

import type { ReactNode } from "react";
import { useSite } from "#components/site/site-context.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { formatCoins } from "#lib/base/format/amount.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import type { PlanView } from "./sheet-session.ts";

function Verdict({ isEnough }: { isEnough: boolean }): ReactNode {
  return (
    <span className={isEnough ? "text-muted" : "font-medium text-danger"}>
      {" "}
      · {isEnough ? "enough" : "too little"}
    </span>
  );
}

export function PlanFacts({ plan, balance }: { plan: PlanView; balance?: bigint }): ReactNode {
  const { nativeCurrency } = useSite().chain;
  const { cards, recipients, designs, replacedDesigns, transactions, fee, room } = plan;
  return (
    <Facts>
      <Fact label="To mint">
        {countOf(cards, "card")} for {countOf(recipients, "recipient")}
      </Fact>
      {designs > 0 && (
        <Fact label="Designs">
          {formatNumber(designs - replacedDesigns)} new, {formatNumber(replacedDesigns)} changed
        </Fact>
      )}
      <Fact label="Transactions">{formatNumber(transactions)}</Fact>
      <Fact label="Cost">about {formatCoins(fee, nativeCurrency)}</Fact>
      {balance !== undefined && (
        <Fact label="Your balance">
          {formatCoins(balance, nativeCurrency)}
          <Verdict isEnough={balance >= fee} />
        </Fact>
      )}
      <Fact label="Supply cap">
        {room === undefined ? "None" : `Room for ${countOf(room, "more card")}`}
        {room !== undefined && <Verdict isEnough={room >= cards} />}
      </Fact>
    </Facts>
  );
}
