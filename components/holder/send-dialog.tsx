"use client";

import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Checkbox } from "#components/ui/field.tsx";
import { cardKey, type ChosenCard, nameCards } from "#lib/holder/transfers/chosen-card.ts";
import { readStraying } from "#lib/holder/transfers/deposit.ts";
import { planSend } from "#lib/holder/transfers/send.ts";
import type { OpenForm } from "./action-button.tsx";
import { FormDialog } from "./form-dialog.tsx";

function useStraying(account: Address, chosen: ChosenCard[], to?: Address): ChosenCard[] {
  const { data } = useChainRead(["straying", account, to, chosen.map(cardKey)], (client) =>
    to ? readStraying(client, { account, cards: chosen, to }) : Promise.resolve([]),
  );
  return data ?? [];
}

export function SendDialog({ cards, ...open }: OpenForm & { cards: ChosenCard[] }): ReactNode {
  const { levels } = useSite().deployment;
  const recipient = useAddressInput({ collection: cards[0]?.collection });
  const [isTicked, setTicked] = useState(false);
  const straying = useStraying(open.account, cards, recipient.address);
  const startsClocks = isTicked && straying.length > 0;
  return (
    <FormDialog
      {...open}
      title={`Send ${nameCards(cards)}`}
      check={() => {
        const to = recipient.check();
        return (
          to &&
          ((client, account) => planSend(client, { account, cards, to, levels, startsClocks }))
        );
      }}
    >
      <AddressField
        label="Recipient"
        input={recipient}
        hint="Next you will see what happens to the clock."
      />
      {straying.length > 0 && (
        <Checkbox
          label={
            <>
              Start my clock first
              <span className="block text-muted">
                The clock of {nameCards(straying)} runs for an earlier holder. Start your own, or
                the time with this custodian won’t count for you.
              </span>
            </>
          }
          checked={isTicked}
          onChange={({ target }) => setTicked(target.checked)}
        />
      )}
    </FormDialog>
  );
}
