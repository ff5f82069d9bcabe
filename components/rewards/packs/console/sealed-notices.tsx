"use client";

import type { ReactNode } from "react";
import { ActionForm } from "#components/issuer/action-form.tsx";
import { useConsole } from "#components/issuer/console-context.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { planGrantMinterRole } from "#lib/rewards/minter-role.ts";
import type { PacksRef } from "#lib/rewards/packs/pack.ts";
import type { Backing } from "#lib/rewards/packs/read-packs.ts";

/** On every page of the console, since a mint, a drop, a role or a handover can each strand a pack. */
export function SealedNotices({
  place,
  backing,
}: {
  place: PacksRef;
  backing: Backing;
}): ReactNode {
  const { pendingOwner } = useConsole().settings;
  const { hasMinterRole, roomUnderCap: room, cardsOwed } = backing;
  if (cardsOwed === 0) return null;

  const owed = `Packs that people own still hold ${countOf(cardsOwed, "card")}`;
  const role = { name: "packs", address: place.contract, collection: place.collection } as const;
  return (
    <>
      {!hasMinterRole && (
        <ActionForm action="Grant the role" plan={() => planGrantMinterRole(role)}>
          <Notice tone="warning">
            {owed}, and give none until the packs contract is a minter again. Only an owner can make
            it one.
          </Notice>
        </ActionForm>
      )}
      {room !== undefined && (
        <Notice tone={cardsOwed > room ? "warning" : "info"}>
          {cardsOwed > room
            ? `${owed}, but the cap has room for only ${formatNumber(room)}.`
            : `${owed}. To leave room for them under the cap, let sheets, drops and invitations take no more than ${formatNumber(room - cardsOwed)}.`}
        </Notice>
      )}
      {pendingOwner && (
        <Notice>{owed}. They can be opened under a new owner too, who can't take them back.</Notice>
      )}
    </>
  );
}
