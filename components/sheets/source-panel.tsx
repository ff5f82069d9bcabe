"use client";

import { Download, FileSpreadsheet } from "lucide-react";
import { type DragEvent, type ReactNode, useState } from "react";
import { buttonClass } from "#components/ui/button.tsx";
import { TextArea } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { countOf } from "#lib/base/format/count.ts";
import type { SourceInput } from "./use-source.ts";

/** A text box that holds more than this makes the page stutter. */
const MAX_EDITABLE = 50_000;

const TEMPLATES = [
  { label: "Download a template", href: "/templates/cards.csv", download: "keepsake-template.csv" },
  { label: "One for a members list", href: "/templates/members.csv", download: "members.csv" },
];

export function DropZone({ input }: { input: SourceInput }): ReactNode {
  const [isOver, setOver] = useState(false);
  const track = (isOverNow: boolean) => (event: DragEvent) => {
    event.preventDefault();
    setOver(isOverNow);
  };
  const { size: pictures } = input.pictures.byName;
  const added = [input.source?.label, pictures > 0 && countOf(pictures, "picture")]
    .filter(Boolean)
    .join(", with ");

  return (
    <label
      onDragOver={track(true)}
      onDragLeave={track(false)}
      onDrop={(event) => {
        track(false)(event);
        void input.addFiles([...event.dataTransfer.files]);
      }}
      className={`grid cursor-pointer justify-items-center gap-2 rounded-xl border border-dashed px-4 py-7 text-center outline-offset-2 outline-accent has-focus-visible:outline-2 ${isOver ? "border-accent bg-accent/10" : "border-edge"}`}
    >
      <FileSpreadsheet aria-hidden className="size-7 text-muted" />
      <span className="font-medium">
        {added || "Drop a sheet here, with any pictures that it names"}
      </span>
      <span className="text-sm text-muted">
        CSV, Excel, LibreOffice, JSON or a plain list. It isn't uploaded.
      </span>
      <span className={buttonClass({ size: "small", className: "mt-1" })}>Choose files</span>
      <input
        type="file"
        multiple
        className="sr-only"
        onChange={({ target }) => {
          void input.addFiles([...(target.files ?? [])]);
          // So that the same file can be chosen again once it has been mended.
          target.value = "";
        }}
      />
    </label>
  );
}

export function SourcePanel({ input }: { input: SourceInput }): ReactNode {
  const content = input.source?.content;
  const typed = typeof content === "string" && content.length <= MAX_EDITABLE ? content : "";
  return (
    <Panel
      title="Mint or invite from a spreadsheet"
      intro="Rows with an address are minted, and the others invited by a personal link. If minting is interrupted, add the same sheet again: only what is missing is minted. Add a file of links to see who has claimed."
    >
      <DropZone input={input} />
      {input.problem && <Notice tone="error">{input.problem}</Notice>}
      {input.isScaling && <Notice tone="busy">Scaling the pictures to fit on the chain…</Notice>}
      <TextArea
        label="Or paste cells"
        wrap="off"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => input.setText(target.value)}
        onPaste={(event) => {
          const text = event.clipboardData.getData("text/plain");
          if (text.length <= MAX_EDITABLE) return;
          event.preventDefault();
          input.setText(text);
        }}
      />
      <div className="-ml-3 flex flex-wrap gap-x-2">
        {TEMPLATES.map(({ label, ...file }) => (
          <a key={label} {...file} className={buttonClass({ variant: "quiet", size: "small" })}>
            <Download /> {label}
          </a>
        ))}
      </div>
    </Panel>
  );
}
