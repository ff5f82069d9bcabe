"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Badge } from "#components/ui/badge.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { AddressForm } from "./address-form.tsx";
import { ListRow, ListRows } from "./list-rows.tsx";
import { SettingButtons } from "./setting-buttons.tsx";

/** A list from the index: undefined while the index is unavailable. */
export type Members = Address[] | undefined;

interface MemberListProps {
  members: Members;
  empty: string;
  /** The verbs for joining and leaving the list: "Block" and "Unblock". */
  verbs: [add: string, remove: string];
  noteOn?: (member: Address) => string | undefined;
  setting: (account: Address, isMember: boolean) => Setting;
}

/** Minters, the whitelist or the blocklist. It can be changed even while it can't be shown. */
export function MemberList({ members, empty, verbs, noteOn, setting }: MemberListProps): ReactNode {
  const [add, remove] = verbs;

  function join(account: Address): Setting {
    // Only a warning, since the index may be behind the chain.
    const warnings = members?.includes(account) ? ["This address is listed already."] : [];
    return { ...setting(account, true), warnings };
  }

  return (
    <>
      {members ? (
        <ListRows empty={empty}>
          {members.map((member) => (
            <ListRow key={member} actions={<SettingButtons setting={setting(member, false)} />}>
              <AccountLink address={member} />
              {noteOn?.(member) && <Badge>{noteOn(member)}</Badge>}
            </ListRow>
          ))}
        </ListRows>
      ) : (
        <Notice tone="warning">
          This list is unavailable, because the index is not answering. You can still change it.
        </Notice>
      )}
      <AddressForm label={`Address to ${add.toLowerCase()}`} action={add} setting={join} />
      {!members && (
        <AddressForm
          label={`Address to ${remove.toLowerCase()}`}
          action={remove}
          setting={(account) => setting(account, false)}
        />
      )}
    </>
  );
}
