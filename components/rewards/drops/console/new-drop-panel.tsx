"use client";

import type { ReactNode } from "react";
import { CardPreview } from "#components/collection/cards/card-preview.tsx";
import { chainClient } from "#components/chain/client.ts";
import { useSponsor } from "#components/holder/passkeys/use-sponsor.ts";
import { ActionForm } from "#components/issuer/action-form.tsx";
import { useConsole } from "#components/issuer/console-context.tsx";
import { type Checkable, useInput } from "#components/issuer/use-input.ts";
import { useChainTime } from "#components/site/status-context.tsx";
import { SelectField, TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { parseCardName, parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { roomUnderCap } from "#lib/issuer/settings/read-settings.ts";
import { planCreateDrop } from "#lib/rewards/drops/create-drop.ts";
import { dropTitle } from "#lib/rewards/drops/describe.ts";
import {
  type Drop,
  type DropKind,
  type DropRef,
  dropState,
  UNLIMITED,
} from "#lib/rewards/drops/drop.ts";
import { MAX_LINKS } from "#lib/rewards/drops/links.ts";
import { parseDays } from "#lib/rewards/parse-inputs.ts";
import { AllowlistField, useAllowlist } from "./allowlist-field.tsx";
import { LinksField, useLinks } from "./links-field.tsx";
import { PriceFields, usePricing } from "./price-fields.tsx";
import { orIfEmpty, PAIR, useWindow, WindowFields } from "./window-fields.tsx";

const KINDS: Record<DropKind, string> = {
  open: "Anyone",
  allowlist: "Addresses in a sheet",
  links: "People with a link or QR code",
  holders: "Holders, once per card",
};

const NEEDS_WALLET = "Claiming this takes a wallet. For newcomers who have none, choose links.";

/** Stands in for an input that this kind of drop doesn't have. */
function fixed<Value>(value: Value): Checkable<Value> {
  return { check: () => value, clear: () => undefined };
}

interface NewDropPanelProps {
  /** The drop that the form will create. */
  next: DropRef;
  drops: Drop[];
}

export function NewDropPanel({ next, drops }: NewDropPanelProps): ReactNode {
  const { collection, settings } = useConsole();
  const kind = useInput((text) => text as DropKind, "open");
  const isLinks = kind.value === "links";
  const isHolders = kind.value === "holders";

  const name = useInput(parseCardName);
  const total = useInput((text) => parseUpTo(isLinks ? MAX_LINKS : UNLIMITED, text), "100");
  const perWallet = useInput(
    orIfEmpty(UNLIMITED, (text) => parseUpTo(UNLIMITED, text)),
    isHolders ? "" : "1",
  );
  const { opensAt, closesAt } = useWindow();
  const days = useInput(parseDays, "30");
  const allowlist = useAllowlist();
  const links = useLinks(next, total);
  const pricing = usePricing();

  // After publishing was interrupted, the form as it stands would pay for the same list again.
  const now = useChainTime();
  const isPublishing = drops.some((drop) => dropState(drop, now) === "publishing");

  const sponsor = useSponsor();
  const needsWallet = kind.value === "open" && sponsor?.state === "ready" && !sponsor.paysOpenDrops;

  const heldFor = isHolders ? days : fixed(0);
  const entries = isLinks ? links : kind.value === "allowlist" ? allowlist : fixed([]);

  return (
    <Panel title="New drop" intro="People claim a card for themselves, on a page that you share.">
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[minmax(0,1fr)_12rem]">
        <ActionForm
          action="Create the drop"
          locked={
            isPublishing ? "Finish or close the drop with an incomplete list first." : undefined
          }
          inputs={{ kind, name, total, perWallet, opensAt, closesAt, heldFor, entries, pricing }}
          plan={({ pricing, ...terms }) =>
            planCreateDrop(chainClient(), {
              ...{ ...next, ...terms, ...pricing },
              roomUnderCap: roomUnderCap(settings),
            })
          }
        >
          <TextField label="Card name" placeholder="Founding member" dir="auto" {...name.field} />
          <SelectField label="Who can claim" hint={needsWallet && NEEDS_WALLET} {...kind.field}>
            {Object.entries(KINDS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </SelectField>
          {kind.value === "allowlist" && <AllowlistField label="Allowlist" input={allowlist} />}
          {isHolders && <TextField label="Least days held" inputMode="numeric" {...days.field} />}
          <div className={PAIR}>
            <TextField
              label={isLinks ? "Number of links" : "Cards in all"}
              inputMode="numeric"
              {...total.field}
            />
            <TextField
              label="Limit per wallet"
              placeholder="No limit"
              inputMode="numeric"
              {...perWallet.field}
            />
          </div>
          <WindowFields opensAt={opensAt} closesAt={closesAt} />
          <PriceFields input={pricing} />
          {isLinks && <LinksField input={links} cardName={dropTitle({ name: name.value ?? "" })} />}
        </ActionForm>
        <div className="mx-auto w-full max-w-48">
          <CardPreview collection={collection} name={name.value ?? ""} level={1} />
        </div>
      </div>
    </Panel>
  );
}
