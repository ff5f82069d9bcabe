"use client";

import type { ReactNode } from "react";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { useSite } from "#components/site/site-context.tsx";
import { type ChosenCard, nameCards } from "#lib/holder/transfers/chosen-card.ts";
import { planSend } from "#lib/holder/transfers/send.ts";
import type { OpenForm } from "./action-button.tsx";
import { FormDialog } from "./form-dialog.tsx";

export function SendDialog({ cards, ...open }: OpenForm & { cards: ChosenCard[] }): ReactNode {
  const { levels } = useSite().deployment;
  const recipient = useAddressInput({ collection: cards[0]?.collection });
  return (
    <FormDialog
      {...open}
      title={`Send ${nameCards(cards)}`}
      check={() => {
        const to = recipient.check();
        return to && ((client, account) => planSend(client, { account, cards, to, levels }));
      }}
    >
      <AddressField
        label="Recipient"
        input={recipient}
        hint="Next you will see what happens to the clock."
      />
    </FormDialog>
  );
}
