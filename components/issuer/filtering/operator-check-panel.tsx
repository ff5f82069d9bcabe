"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { checkOperator } from "#lib/issuer/settings/check-operator.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { useConsole } from "../console-context.tsx";

export function OperatorCheckPanel(): ReactNode {
  const operator = useAddressInput({});
  return (
    <Panel
      title="May this address move cards?"
      intro="Paste a marketplace's address to learn whether holders can let it move their cards."
    >
      <form
        className="grid grid-cols-1 justify-items-start gap-4 *:first:w-full"
        onSubmit={(event) => {
          event.preventDefault();
          operator.check();
        }}
      >
        <AddressField label="Address to check" input={operator} />
        <Button type="submit">Check</Button>
      </form>
      {operator.address && <Answer key={operator.address} operator={operator.address} />}
    </Panel>
  );
}

/** Asked again with the page, so it follows the changes made below it. */
function Answer({ operator }: { operator: Address }): ReactNode {
  const { settings } = useConsole();
  const { address, registry, validator } = settings;
  const { data, error } = useChainRead(
    ["check-operator", address, registry, validator, operator],
    (client) => checkOperator(client, settings, operator),
  );

  if (error) return <Notice tone="error">{explainError(error)}</Notice>;
  if (!data) return <Notice tone="busy">Asking the chain…</Notice>;
  return (
    <Notice tone={data.isAllowed ? "success" : "warning"}>
      <strong className="font-semibold">
        {data.isAllowed ? "Yes, for holders who approve it." : "No."}
      </strong>{" "}
      {data.reason}
    </Notice>
  );
}
