"use client";

import type { ReactNode } from "react";
import { useConsole } from "#components/issuer/console-context.tsx";
import { CardKinds } from "#components/sheets/card-kinds.tsx";
import type { ReadRequest } from "#components/sheets/sheet-session.ts";
import type { SheetView } from "#components/sheets/sheet-view.ts";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { CONTRACT_MISSING } from "#lib/rewards/invitations/place.ts";
import { usePlace } from "../use-place.ts";
import { InviteForm } from "./invite-form.tsx";
import type { LinksFile } from "./use-links-file.ts";

interface InvitePanelProps {
  sheet: ReadRequest;
  view: SheetView;
  file: LinksFile;
  hasProblems: boolean;
}

/** The offer to invite a sheet's rows that have no address. */
export function InvitePanel({ view, ...form }: InvitePanelProps): ReactNode {
  const place = usePlace(useConsole().collection);
  const rest =
    view.rows > 0
      ? `Mint the ${countOf(view.rows, "row")} with an address above, and invite the rest here. `
      : "";
  return (
    <Panel
      title={`Invite ${countOf(view.unaddressed, "person", "people")} with no address`}
      intro={`${rest}You get your sheet back with a personal link in each row, to send by mail merge or to print. Keepsake sends no mail.`}
    >
      <CardKinds label="Cards to invite to" kinds={view.invitedKinds} />
      {place ? (
        <InviteForm place={place} {...form} />
      ) : (
        <Notice tone="warning">{CONTRACT_MISSING}</Notice>
      )}
    </Panel>
  );
}
