"use client";

import type { ReactNode } from "react";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { planAddWallet } from "#lib/holder/passkeys/change-signers.ts";
import type { OpenForm } from "../action-button.tsx";
import { FormDialog } from "../form-dialog.tsx";

export function AddWalletDialog(open: OpenForm): ReactNode {
  const wallet = useAddressInput({});
  return (
    <FormDialog
      {...open}
      title="Add a wallet"
      check={() => {
        const address = wallet.check();
        return address && (async (_, account) => planAddWallet(account, address));
      }}
    >
      <AddressField
        label="Wallet address"
        input={wallet}
        hint="Copy it from a wallet of your own."
      />
    </FormDialog>
  );
}
