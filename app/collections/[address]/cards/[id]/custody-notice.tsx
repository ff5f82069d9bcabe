import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { custodyOf } from "#lib/collection/holding/custody.ts";
import { unlessUnavailable } from "#lib/site/index/errors.ts";
import { serverIndex } from "#lib/site/index/server.ts";

/** A first-generation collection doesn't notice that a card has strayed, but the index does. */
async function hasStrayedUnnoticed({ collection, id, owner }: ChainCard): Promise<boolean> {
  const indexed = await unlessUnavailable(serverIndex().card({ collection, id }));
  return indexed?.owner === owner && custodyOf(indexed) === "strayed";
}

/** Says whom a card counts for, unless it is simply with its holder. */
export async function CustodyNotice({ card }: { card: ChainCard }): Promise<ReactNode> {
  const custody = custodyOf(card);
  const owner = <AccountLink address={card.owner} />;
  const holder = <AccountLink address={card.holder} />;

  if (custody === "holder") return null;
  if (custody === "later-owner") {
    return (
      <Notice tone="warning">
        The clock runs for an earlier holder, {holder}. The card counts for nobody until its owner
        starts a clock of their own.
      </Notice>
    );
  }
  if (custody === "custodian" && !(await hasStrayedUnnoticed(card))) {
    return (
      <Notice>
        This card is with a whitelisted custodian, {owner}. Its clock keeps running, and it still
        counts for {holder}.
      </Notice>
    );
  }
  return (
    <Notice tone="warning">
      A later owner handed this card to the custodian {owner} without starting their own clock,
      which still runs for {holder}.{" "}
      {card.counts
        ? "It counts for nobody in this site's lists of holders. The collection's contract is of " +
          "an earlier generation, so levels and drops still count it for that earlier holder."
        : "It counts for nobody until that holder has it back, or an owner starts a clock."}
    </Notice>
  );
}
