import type { ReactNode } from "react";
import { SelectField } from "#components/ui/field.tsx";
import { CODE_PAGES } from "#lib/sheets/encodings/code-pages.ts";
import type { Encoding } from "#lib/sheets/table.ts";
import type { SheetState } from "./use-sheet.ts";

/** Each choice shows the file's own words, so that nobody needs to know what a code page is. */
export function EncodingField(props: { sheet: SheetState; encoding: Encoding }): ReactNode {
  const { sheet, encoding } = props;
  return (
    <SelectField
      label="Encoding"
      hint="Choose the one in which your words look right."
      value={sheet.request.encoding ?? (encoding.isGuess ? "" : encoding.name)}
      onChange={({ target }) => sheet.setEncoding(target.value)}
    >
      <option value="" disabled>
        Choose…
      </option>
      {encoding.previews.map(({ name, text }) => (
        <option key={name} value={name}>
          {CODE_PAGES[name]}: {text}
        </option>
      ))}
    </SelectField>
  );
}
