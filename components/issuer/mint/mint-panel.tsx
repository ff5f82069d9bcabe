"use client";

import type { ReactNode } from "react";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { CardPreview } from "#components/collection/cards/card-preview.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { planMintCards } from "#lib/issuer/settings/actions/mint-cards.ts";
import { parseCardName, parseCopies, parseLevel } from "#lib/issuer/settings/parse-inputs.ts";
import { ActionForm } from "../action-form.tsx";
import { useConsole } from "../console-context.tsx";
import { useInput } from "../use-input.ts";
import { useMint } from "./use-mint.ts";

export function MintPanel(): ReactNode {
  const { collection } = useConsole();
  const { locked, checked } = useMint();
  const name = useInput(parseCardName);
  const recipient = useAddressInput({ collection });
  const quantity = useInput(parseCopies, "1");
  const level = useInput(parseLevel, "1");

  return (
    <Panel title="Mint a card" intro="Its art comes from its name, and its clock starts at once.">
      <div className="grid grid-cols-1 items-start gap-6 sm:grid-cols-[minmax(0,1fr)_15rem]">
        <ActionForm
          action="Mint"
          role="minter"
          locked={locked}
          inputs={{ name, recipient, quantity, level }}
          plan={(row) => checked(planMintCards(collection, row), row.recipient, row.quantity)}
        >
          <TextField
            label="Card name"
            hint="Left empty, it is named after the collection and its id."
            dir="auto"
            {...name.field}
          />
          <AddressField label="Recipient" input={recipient} />
          <div className="grid grid-cols-2 gap-4">
            <TextField label="Copies" inputMode="numeric" {...quantity.field} />
            <TextField label="Starting level" inputMode="numeric" {...level.field} />
          </div>
        </ActionForm>
        <div className="mx-auto w-full max-w-60">
          <CardPreview collection={collection} name={name.value ?? ""} level={level.value ?? 1} />
        </div>
      </div>
    </Panel>
  );
}
