"use client";

import type { ReactNode } from "react";
import { AddressField } from "#components/chain/address/address-field.tsx";
import { SelectField, TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import type { Column } from "#lib/sheets/columns/column.ts";
import { type Role, ROLES } from "#lib/sheets/headings.ts";
import { EncodingField } from "./encoding-field.tsx";
import type { SheetView } from "./sheet-view.ts";
import type { SheetState } from "./use-sheet.ts";

const ROLE_LABELS: Record<Role, string> = {
  recipient: "Recipient",
  name: "Card name",
  level: "Level",
  quantity: "Quantity",
  description: "Description",
  image: "Image",
  trait: "A public trait",
  ignore: "Ignored",
};

const MAX_EXAMPLE = 200;

function ColumnField({ column, sheet }: { column: Column; sheet: SheetState }): ReactNode {
  const { index, heading, example, role, doubt } = column;
  const lastChoice = sheet.choices.findLast(([chosen]) => chosen === index)?.[1];
  const settled = doubt ? "" : role;
  return (
    <SelectField
      label={heading}
      hint={
        <span className="line-clamp-1 break-all">{example.slice(0, MAX_EXAMPLE) || "Empty"}</span>
      }
      value={sheet.isCurrent ? settled : (lastChoice ?? settled)}
      onChange={({ target }) => sheet.choose([index, target.value as Role])}
    >
      {doubt && (
        <option value="" disabled>
          Choose…
        </option>
      )}
      {ROLES.map((option) => (
        <option key={option} value={option}>
          {ROLE_LABELS[option]}
        </option>
      ))}
    </SelectField>
  );
}

export function ColumnsPanel({ sheet, view }: { sheet: SheetState; view: SheetView }): ReactNode {
  const { columns, worksheets, encoding, notes, problems, isUnclear } = view;
  const lacks = (role: Role): boolean =>
    columns.length > 0 && columns.every((column) => column.role !== role);

  return (
    <Panel
      title="Columns"
      intro="Cards are public for good. An ignored column never leaves this page."
    >
      {worksheets && worksheets.names.length > 1 && (
        <SelectField
          label="Tab"
          value={sheet.request.worksheet ?? worksheets.chosen ?? ""}
          onChange={({ target }) => sheet.setWorksheet(target.value)}
        >
          <option value="" disabled>
            Choose…
          </option>
          {worksheets.names.map((name) => (
            <option key={name} value={name}>
              {name}
            </option>
          ))}
        </SelectField>
      )}
      {encoding && <EncodingField sheet={sheet} encoding={encoding} />}
      <div className="grid grid-cols-2 gap-4 empty:hidden md:grid-cols-4">
        {columns.map((column) => (
          <ColumnField key={column.index} column={column} sheet={sheet} />
        ))}
      </div>
      {(lacks("name") || sheet.name) && (
        <TextField
          label="Card name for all rows"
          dir="auto"
          value={sheet.name}
          onChange={({ target }) => sheet.setName(target.value)}
        />
      )}
      {(lacks("recipient") || sheet.recipient.text) && (
        <AddressField
          label="Recipient for all rows"
          hint="Leave it empty to invite each row by a link."
          input={sheet.recipient}
        />
      )}
      {notes.length > 0 && <Notice>{notes.join(" ")}</Notice>}
      {isUnclear &&
        problems.shown.map(({ message }) => (
          <Notice key={message} tone="warning">
            {message}
          </Notice>
        ))}
    </Panel>
  );
}
