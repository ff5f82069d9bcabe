"use client";

import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { zeroAddress } from "viem";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { chainClient } from "#components/chain/client.ts";
import { ActionForm } from "#components/issuer/action-form.tsx";
import { useConsole } from "#components/issuer/console-context.tsx";
import { useInput } from "#components/issuer/use-input.ts";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { UserError } from "#lib/base/user-error.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { UNLIMITED } from "#lib/rewards/drops/drop.ts";
import { planGiveToList, planGiveToOne } from "#lib/rewards/packs/give-packs.ts";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { readGiftList } from "#lib/rewards/packs/read-gift-list.ts";
import { SheetFindings } from "./sheet-findings.tsx";
import { tableOf } from "./use-pack-sheet.ts";

export function GiveToOneForm({ pack }: { pack: Pack }): ReactNode {
  const to = useAddressInput({ collection: pack.collection });
  const amount = useInput((text) => parseUpTo(UNLIMITED, text), "1");
  return (
    <ActionForm
      action="Give"
      role="minter"
      inputs={{ to, amount }}
      plan={(gift) => planGiveToOne(chainClient(), pack, gift)}
    >
      <AddressField label="Recipient" input={to} />
      <TextField label="Packs" inputMode="numeric" {...amount.field} />
    </ActionForm>
  );
}

export function GiveToListForm({ pack }: { pack: Pack }): ReactNode {
  const { account = zeroAddress } = useConsole();
  const occasion = useInput(String);
  const reading = useMutation({
    mutationFn: async (file: File) => readGiftList(await tableOf(file), pack.collection),
  });
  const { data: list, error, variables: file } = reading;

  return (
    <ActionForm
      action="Give to the list"
      role="minter"
      inputs={{ occasion }}
      onDone={reading.reset}
      plan={({ occasion }) => {
        if (list?.problems.length !== 0)
          throw new UserError("Choose a sheet of addresses that has no problems.");
        return planGiveToList(chainClient(), pack, { account, gifts: list.gifts, occasion });
      }}
    >
      <TextField
        type="file"
        label="List"
        hint="A sheet of addresses. Each gets one pack, unless a column headed “packs” says more."
        problem={error ? explainError(error) : undefined}
        // Or the same file, once mended, could not be chosen again.
        onClick={(event) => (event.currentTarget.value = "")}
        onChange={({ target }) => target.files?.[0] && reading.mutate(target.files[0])}
      />
      {reading.isPending && <Notice tone="busy">Reading the sheet…</Notice>}
      {list && <SheetFindings {...list} />}
      {list?.problems.length === 0 && (
        <Notice tone="success">
          {countOf(list.gifts.length, "address", "addresses")} in <bdi>{file?.name}</bdi>.
        </Notice>
      )}
      <TextField
        label="Occasion"
        placeholder="None"
        hint="Nobody is served twice for one occasion, so you can send a list again or add to it. To give everyone more, name a new one."
        {...occasion.field}
      />
    </ActionForm>
  );
}
