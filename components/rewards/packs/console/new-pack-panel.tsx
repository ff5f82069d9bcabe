"use client";

import { type ReactNode, useState } from "react";
import { zeroAddress } from "viem";
import { useSettled } from "#components/base/use-settled.ts";
import { chainClient } from "#components/chain/client.ts";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { ActionForm } from "#components/issuer/action-form.tsx";
import { useConsole } from "#components/issuer/console-context.tsx";
import { useInput } from "#components/issuer/use-input.ts";
import { PAIR } from "#components/rewards/drops/console/window-fields.tsx";
import { DropZone } from "#components/sheets/source-panel.tsx";
import { useSource } from "#components/sheets/use-source.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { UserError } from "#lib/base/user-error.ts";
import { packRendererAbi } from "#lib/chain/generated/pack-renderer.ts";
import {
  type Definition,
  type NewPack,
  parsePackName,
  parsePackSize,
  planDefinePack,
} from "#lib/rewards/packs/define-pack.ts";
import type { Place } from "#lib/rewards/packs/read-packs.ts";
import { quote } from "#lib/sheets/table.ts";
import { OddsTable } from "../odds-table.tsx";
import { Wrapper } from "../wrapper.tsx";
import { BLANK_CARD, CardRows } from "./card-rows.tsx";
import { SheetFindings } from "./sheet-findings.tsx";
import { usePackSheet } from "./use-pack-sheet.ts";

const BLANK_CARDS = [BLANK_CARD, BLANK_CARD, BLANK_CARD];

function WrapperPreview({ name, cards }: { name: string; cards: number }): ReactNode {
  const { packRenderer: address = zeroAddress } = useSite().deployment;
  const args = [useConsole().settings.name, useSettled(name, 300), BigInt(cards)] as const;
  const { data } = useChainRead(
    ["wrapper", args],
    (client) =>
      client.readContract({ address, abi: packRendererAbi, functionName: "preview", args }),
    { keepsPrevious: true },
  );
  return <div className="mx-auto aspect-5/7 w-full max-w-48">{data && <Wrapper src={data} />}</div>;
}

export function NewPackPanel({ place }: { place: Place }): ReactNode {
  const { account = zeroAddress } = useConsole();
  const name = useInput(parsePackName);
  const cardsPerPack = useInput(parsePackSize, "5");
  const [typed, setTyped] = useState(BLANK_CARDS);
  const input = useSource();
  const { sheet, problem = input.problem } = usePackSheet(input, typed);
  const forgetSheet = (): void => input.setText("");

  async function plan(values: Omit<NewPack, "odds">): Promise<Definition> {
    if (!sheet) throw new UserError("Add the cards that may come out, or a sheet of them.");
    if (sheet.problems.length > 0)
      throw new UserError("Odds can't be changed later, so mend every problem first.");
    const definition = await planDefinePack(chainClient(), place, account, { ...sheet, ...values });
    if (definition.calls.length === 0)
      throw new UserError("The collection has this very pack already.");
    return definition;
  }

  return (
    <Panel
      title="New pack"
      intro="List the cards that may come out. A card of weight 10 comes ten times as often as one of weight 1. A sheet has the columns name, level and weight, and may bring designs."
    >
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[minmax(0,1fr)_12rem]">
        <ActionForm
          action="Define the pack"
          inputs={{ name, cardsPerPack }}
          plan={plan}
          onDone={() => {
            setTyped(BLANK_CARDS);
            forgetSheet();
          }}
        >
          <div className={PAIR}>
            <TextField label="Pack name" placeholder="Spring booster" dir="auto" {...name.field} />
            <TextField label="Cards in a pack" inputMode="numeric" {...cardsPerPack.field} />
          </div>
          {!input.source && <CardRows cards={typed} onChange={setTyped} />}
          <DropZone input={input} />
          {input.source && (
            <Button size="small" className="justify-self-start" onClick={forgetSheet}>
              Type the cards instead
            </Button>
          )}
          {problem && <Notice tone="error">{problem}</Notice>}
          {input.isScaling && (
            <Notice tone="busy">Scaling the pictures to fit on the chain…</Notice>
          )}
          {sheet && <SheetFindings {...sheet} />}
          {!!sheet?.ignoredColumns.length && (
            <Notice>
              Ignored, and never published: {sheet.ignoredColumns.map(quote).join(", ")}.
            </Notice>
          )}
          {sheet?.problems.length === 0 && <OddsTable odds={sheet.odds} />}
        </ActionForm>
        <WrapperPreview name={name.value ?? "Spring booster"} cards={cardsPerPack.value ?? 5} />
      </div>
    </Panel>
  );
}
