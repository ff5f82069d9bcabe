import type { ReactNode } from "react";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { transact } from "#components/chain/transactions/transact.ts";
import { Button } from "#components/ui/button.tsx";
import { Details } from "#components/ui/details.tsx";
import {
  planFilterInRegistry,
  type RegistryEntry,
} from "#lib/issuer/settings/actions/filter-in-registry.ts";
import type { Registration, RegistryEntries } from "#lib/issuer/settings/registry.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { useConsole } from "../console-context.tsx";
import { ListRow, ListRows } from "../list-rows.tsx";

interface RegistryEntryListProps {
  registration: Registration;
  entries: RegistryEntries;
}

export function RegistryEntryList({ registration, entries }: RegistryEntryListProps): ReactNode {
  const { subscription, operators, codeHashes } = entries;
  const canUnblock = useConsole().isOwner && !subscription;

  function unblockButton(entry: RegistryEntry, hex: string): ReactNode {
    if (!canUnblock) return null;
    const unblock = (): unknown => transact(planFilterInRegistry(registration, entry, false));
    return (
      <Button size="small" aria-label={`Unblock ${shortAddress(hex)}`} onClick={unblock}>
        Unblock
      </Button>
    );
  }

  return (
    <>
      <h3 className="text-sm font-medium">
        {subscription ? (
          <>
            Following the list of <AccountLink address={subscription} />
          </>
        ) : (
          "The collection’s own list"
        )}
      </h3>
      <ListRows empty="This list blocks nobody.">
        {[
          ...operators.map((operator) => (
            <ListRow key={operator} actions={unblockButton({ operator }, operator)}>
              <AccountLink address={operator} />
            </ListRow>
          )),
          ...codeHashes.map((codeHash) => (
            <ListRow key={codeHash} actions={unblockButton({ codeHash }, codeHash)}>
              <Details summary={`Every contract with the code ${shortAddress(codeHash)}`}>
                <code>{codeHash}</code>
              </Details>
            </ListRow>
          )),
        ]}
      </ListRows>
    </>
  );
}
