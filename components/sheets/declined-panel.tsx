import type { ReactNode } from "react";
import { SelectField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { countOf } from "#lib/base/format/count.ts";
import type { DeclinedChoice } from "#lib/sheets/declined.ts";
import { FindingList } from "./finding-list.tsx";
import type { Findings } from "./sheet-view.ts";
import type { SheetState } from "./use-sheet.ts";

export function DeclinedPanel(props: { sheet: SheetState; declined: Findings }): ReactNode {
  const { sheet, declined } = props;
  return (
    <Panel
      title={`${countOf(declined.count, "person", "people")} may not be due a card`}
      intro="The sheet says that they declined, cancelled or aren't confirmed."
    >
      <FindingList label="Declined" findings={declined} />
      <SelectField
        label="Do they get cards?"
        value={sheet.request.declined ?? ""}
        onChange={({ target }) => sheet.setDeclined(target.value as DeclinedChoice)}
      >
        <option value="" disabled>
          Choose…
        </option>
        <option value="skip">No, leave them out</option>
        <option value="mint">Yes, like everyone else</option>
      </SelectField>
    </Panel>
  );
}
