"use client";

import type { ReactNode } from "react";
import { useSponsor } from "#components/holder/passkeys/use-sponsor.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { formatCoins } from "#lib/base/format/amount.ts";
import type { Outage } from "#lib/site/sponsor/types.ts";

const TROUBLES: Record<Outage, string> = {
  off: "The fee payer is off, so a member needs a wallet with coin. Whoever runs this site can turn it on.",
  "over-budget": "The budget is used up. It comes back as each payment turns 24 hours old.",
  "no-coin": "The fee payer has run out. Send some coin to its address.",
  "fees-high": "Gas costs more than the fee payer's ceiling. It pays again once the price falls.",
};

/** The fee payer's state, for the site's operator. */
export function SponsorPanel(): ReactNode {
  const { nativeCurrency } = useSite().chain;
  const sponsor = useSponsor();
  const coins = (wei: string): string => formatCoins(BigInt(wei), nativeCurrency);
  return (
    <Panel
      title="Members' fees"
      intro="The site can pay for free claims, and for what members with a passkey do with their cards."
    >
      {!sponsor && <Notice tone="busy">Asking the fee payer…</Notice>}
      {sponsor && sponsor.state !== "ready" && (
        <Notice tone={sponsor.state === "off" ? "info" : "warning"}>
          {TROUBLES[sponsor.state]}
        </Notice>
      )}
      {sponsor && sponsor.state !== "off" && (
        <Facts>
          <Fact label="Balance">{coins(sponsor.balance)}</Fact>
          <Fact label="Spent in 24 hours">
            {coins(sponsor.spent)}
            {sponsor.budget && ` of ${coins(sponsor.budget)}`}
          </Fact>
          <Fact label="Open drops">{sponsor.paysOpenDrops ? "Paid for" : "Not paid for"}</Fact>
          <Fact label="Fee payer">{sponsor.address}</Fact>
        </Facts>
      )}
    </Panel>
  );
}
