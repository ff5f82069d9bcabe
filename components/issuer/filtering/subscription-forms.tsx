import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import { Checkbox } from "#components/ui/field.tsx";
import { planLeaveList } from "#lib/issuer/settings/actions/leave-list.ts";
import { followList } from "#lib/issuer/settings/actions/set-registry.ts";
import {
  OPENSEA_LIST,
  OPENSEA_REGISTRY,
  type Registration,
} from "#lib/issuer/settings/registry.ts";
import { ActionForm } from "../action-form.tsx";
import { AddressForm } from "../address-form.tsx";

export function FollowForm({ registry }: { registry: Address }): ReactNode {
  const hint =
    registry === OPENSEA_REGISTRY
      ? `The address of whoever keeps it. OpenSea's, not updated since 2023, is ${OPENSEA_LIST}.`
      : "The address of whoever keeps it in this registry.";
  return (
    <AddressForm
      label="Follow another list"
      hint={hint}
      action="Follow"
      setting={(subscription) => followList(registry, subscription)}
    />
  );
}

export function LeaveForm({ registration }: { registration: Registration }): ReactNode {
  const [keepsEntries, setKeepsEntries] = useState(true);
  return (
    <ActionForm action="Stop following" plan={() => planLeaveList(registration, keepsEntries)}>
      <p className="text-sm text-muted">To add entries of your own here, stop following it.</p>
      <Checkbox
        label="Go on blocking what it blocks today"
        checked={keepsEntries}
        onChange={(event) => setKeepsEntries(event.target.checked)}
      />
    </ActionForm>
  );
}
