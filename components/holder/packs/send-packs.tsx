"use client";

import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { TextField } from "#components/ui/field.tsx";
import { formatNumber } from "#lib/base/format/count.ts";
import { planSendPacks } from "#lib/holder/packs/send-packs.ts";
import type { OwnedPack } from "#lib/site/index/pack-types.ts";
import { FormButton, type OpenForm } from "../action-button.tsx";
import { FormDialog } from "../form-dialog.tsx";

const keyOf = ({ contract, id }: OwnedPack): string => `${contract}/${id}`;

function SendPacksDialog({ packs, ...open }: OpenForm & { packs: OwnedPack[] }): ReactNode {
  const recipient = useAddressInput();
  const [typed, setTyped] = useState<Record<string, string>>({});
  const rows = packs.map((pack) => {
    const text = typed[keyOf(pack)] ?? (packs.length === 1 ? "1" : "");
    const isFine = /^\s*\d*\s*$/.test(text) && Number(text) <= pack.amount;
    const problem = isFine ? undefined : `Enter a number from 0 to ${formatNumber(pack.amount)}.`;
    return { pack, text, problem };
  });

  return (
    <FormDialog
      {...open}
      title="Send packs"
      check={() => {
        const to = recipient.check();
        if (!to || rows.some(({ problem }) => problem)) return undefined;
        const chosen = rows.map(({ pack, text }) => ({ ...pack, amount: Number(text) }));
        return (client, account) => planSendPacks(client, { account, to, packs: chosen });
      }}
    >
      <AddressField label="Recipient" input={recipient} />
      {rows.map(({ pack, text, problem }) => (
        <TextField
          key={keyOf(pack)}
          label={pack.name}
          hint={`You have ${formatNumber(pack.amount)}, from ${pack.collectionName}.`}
          placeholder="0"
          inputMode="numeric"
          value={text}
          problem={problem}
          onChange={({ target }) => setTyped({ ...typed, [keyOf(pack)]: target.value })}
        />
      ))}
    </FormDialog>
  );
}

export function SendPacksButton({
  account,
  packs,
}: {
  account: Address;
  packs: OwnedPack[];
}): ReactNode {
  return (
    <FormButton
      account={account}
      size="small"
      form={(open) => <SendPacksDialog {...open} packs={packs} />}
    >
      Send packs
    </FormButton>
  );
}
