"use client";

import type { ReactNode } from "react";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { planMintWithId } from "#lib/issuer/settings/actions/mint-with-id.ts";
import { parseCardId } from "#lib/issuer/settings/parse-inputs.ts";
import { ActionForm } from "../action-form.tsx";
import { useConsole } from "../console-context.tsx";
import { useInput } from "../use-input.ts";
import { useMint } from "./use-mint.ts";

export function ChosenIdPanel(): ReactNode {
  const { collection, settings } = useConsole();
  const { locked, checked } = useMint();
  const id = useInput(parseCardId);
  const recipient = useAddressInput({ collection });

  return (
    <Panel
      title="Mint with a chosen id"
      intro="For a membership number, say. Such a card has no name of its own, and no id is ever used twice."
    >
      <ActionForm
        action="Mint this id"
        role="minter"
        locked={locked}
        inputs={{ id, recipient }}
        plan={(card) => checked(planMintWithId(collection, card), card.recipient)}
      >
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-[1fr_2fr]">
          <TextField
            label="Chosen id"
            inputMode="numeric"
            hint={id.value === undefined ? undefined : `Shown as “${settings.name} #${id.value}”.`}
            {...id.field}
          />
          <AddressField label="Who gets it" input={recipient} />
        </div>
      </ActionForm>
    </Panel>
  );
}
