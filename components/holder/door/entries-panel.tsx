"use client";

import { Download } from "lucide-react";
import { type ReactNode, useState } from "react";
import { AccountName } from "#components/chain/address/account-link.tsx";
import { Button } from "#components/ui/button.tsx";
import { Dialog } from "#components/ui/dialog.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { saveFile } from "#components/ui/save-file.ts";
import { countOf } from "#lib/base/format/count.ts";
import { entriesCsv, type Entry } from "#lib/holder/door/entries.ts";
import { CSV_TYPE } from "#lib/sheets/write-csv.ts";
import { timeOfEntry } from "./time-of-entry.ts";

const SHOWN = 20;

function exportEntries(entries: Entry[]): void {
  const day = new Date((entries[0]?.at ?? 0) * 1000).toISOString().slice(0, 10);
  saveFile(`entries-${day}.csv`, new Blob([entriesCsv(entries)], { type: CSV_TYPE }));
}

function ClearDialog(props: { onClear: () => void; onClose: () => void }): ReactNode {
  const [typed, setTyped] = useState("");
  return (
    <Dialog title="Start a new list" onClose={props.onClose}>
      <p>These entries are forgotten, and every card can get in again. Export them first.</p>
      <TextField
        label="This can't be undone. Type clear to confirm"
        autoCapitalize="none"
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <div className="flex flex-wrap justify-end gap-3">
        <Button onClick={props.onClose}>Cancel</Button>
        <Button
          variant="danger"
          disabled={typed.trim().toLowerCase() !== "clear"}
          onClick={() => {
            props.onClear();
            props.onClose();
          }}
        >
          Clear
        </Button>
      </div>
    </Dialog>
  );
}

export function EntriesPanel(props: { entries: Entry[]; onClear: () => void }): ReactNode {
  const { entries, onClear } = props;
  const [isClearing, setClearing] = useState(false);
  const latest = entries.slice(-SHOWN).reverse();
  return (
    <Panel title="Entries" intro="They stay on this device. Another door doesn't know of them.">
      <p className="font-medium">
        {entries.length === 0
          ? "Nobody has been let in yet."
          : `${countOf(entries.length, "card")} let in`}
        {entries.length > SHOWN && `. These are the last ${SHOWN}, and the export has them all.`}
      </p>
      {entries.length > 0 && (
        <>
          <ol className="divide-y divide-line text-sm">
            {latest.map((entry) => (
              <li key={entry.id} className="flex justify-between gap-4 py-2">
                <span className="grid">
                  <span>
                    <bdi>{entry.name || "Card"}</bdi> #{entry.id}
                  </span>
                  <span className="text-muted">
                    <AccountName address={entry.account} />
                  </span>
                </span>
                <span className="shrink-0 text-muted tabular-nums">{timeOfEntry(entry)}</span>
              </li>
            ))}
          </ol>
          <div className="flex flex-wrap gap-3">
            <Button onClick={() => exportEntries(entries)}>
              <Download /> Export CSV
            </Button>
            <Button onClick={() => setClearing(true)}>Start a new list</Button>
          </div>
        </>
      )}
      {isClearing && <ClearDialog onClear={onClear} onClose={() => setClearing(false)} />}
    </Panel>
  );
}
