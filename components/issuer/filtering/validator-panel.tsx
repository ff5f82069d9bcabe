"use client";

import type { ReactNode } from "react";
import { Panel } from "#components/ui/panel.tsx";
import { setValidator, turnValidatorOff } from "#lib/issuer/settings/actions/set-validator.ts";
import { AddressForm } from "../address-form.tsx";
import { useConsole } from "../console-context.tsx";
import { ContractInUse } from "./contract-in-use.tsx";

export function ValidatorPanel(): ReactNode {
  const { validator } = useConsole().settings;
  return (
    <Panel
      title="Transfer validator"
      intro="An outside contract (ERC-721C) that some marketplaces ask for before they enforce royalties. Unlike the lists above, it can stop holders from sending their own cards. It can never stop them from revoking an approval or burning a card, and it has no say over packs."
    >
      {validator && <ContractInUse address={validator} turnOff={turnValidatorOff()} />}
      <AddressForm
        label="Validator's address"
        action={validator ? "Use this one instead" : "Use this validator"}
        setting={setValidator}
      />
    </Panel>
  );
}
