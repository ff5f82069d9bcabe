import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Panel } from "#components/ui/panel.tsx";
import {
  describeAudience,
  describeLimit,
  describePrice,
  describeWindow,
} from "#lib/rewards/drops/describe.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { DropProgress } from "../drop-progress.tsx";

export function DropFacts({ drop }: { drop: Drop }): ReactNode {
  const { token } = drop.currency;
  const isPaid = drop.price > 0n;
  return (
    <Panel title="Terms">
      <DropProgress drop={drop} />
      <Facts>
        <Fact label="Who can claim">{describeAudience(drop)}</Fact>
        <Fact label="When">{describeWindow(drop)}</Fact>
        <Fact label="Limit for each">{describeLimit(drop)}</Fact>
        <Fact label="Price">{describePrice(drop)}</Fact>
        {/* Any token can take any symbol, so only its address says what is being paid. */}
        {isPaid && token && <Fact label="In the token at">{token}</Fact>}
        {isPaid && (
          <Fact label="Paid to">
            <AccountLink address={drop.payout} />
          </Fact>
        )}
      </Facts>
    </Panel>
  );
}
