"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { SettingForm } from "./setting-form.tsx";

interface AddressFormProps {
  label: string;
  hint?: string;
  action: string;
  initial?: Address;
  setting: (address: Address) => Setting | Promise<Setting>;
}

/** The commonest of the owner's forms: one address, and one button. */
export function AddressForm(props: AddressFormProps): ReactNode {
  const { label, hint, action, initial, setting } = props;
  const address = useAddressInput({ initial });
  return (
    <SettingForm action={action} inputs={{ address }} setting={({ address }) => setting(address)}>
      <AddressField label={label} input={address} hint={hint} />
    </SettingForm>
  );
}
