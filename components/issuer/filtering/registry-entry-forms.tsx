import type { ReactNode } from "react";
import { AddressField, useAddressInput } from "#components/chain/address/address-field.tsx";
import { chainClient } from "#components/chain/client.ts";
import { TextField } from "#components/ui/field.tsx";
import { planFilterInRegistry } from "#lib/issuer/settings/actions/filter-in-registry.ts";
import { parseCodeSource, readCodeHash } from "#lib/issuer/settings/code-hash.ts";
import type { Registration } from "#lib/issuer/settings/registry.ts";
import { ActionForm } from "../action-form.tsx";
import { useInput } from "../use-input.ts";

export function RegistryEntryForms({ registration }: { registration: Registration }): ReactNode {
  const operator = useAddressInput({});
  const code = useInput(parseCodeSource);

  return (
    <>
      <ActionForm
        action="Block this address"
        inputs={{ operator }}
        plan={(entry) => planFilterInRegistry(registration, entry, true)}
      >
        <AddressField label="Block one address" input={operator} />
      </ActionForm>
      <ActionForm
        action="Block this code"
        inputs={{ code }}
        plan={async ({ code }) => {
          const codeHash = await readCodeHash(chainClient(), code);
          return planFilterInRegistry(registration, { codeHash }, true);
        }}
      >
        <TextField
          label="Block every copy of a contract"
          hint="The address of one copy, or its code hash."
          placeholder="0x…"
          spellCheck={false}
          {...code.field}
        />
      </ActionForm>
    </>
  );
}
