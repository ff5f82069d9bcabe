"use client";

import { useMutation, type UseMutationResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import type { Checkable } from "#components/issuer/use-input.ts";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { checkFileSize } from "#lib/sheets/limits.ts";
import type { AddressList } from "#lib/sheets/read-address-list.ts";
import type { Finding } from "#lib/sheets/table.ts";

const SHOWN_FINDINGS = 5;

export interface AllowlistInput extends Checkable<Address[]> {
  reading: UseMutationResult<AddressList, Error, File>;
  isChecked: boolean;
}

async function readSheet(file: File): Promise<AddressList> {
  checkFileSize(file.size);
  const { readAddressList } = await import("#lib/sheets/read-address-list.ts");
  return readAddressList(new Uint8Array(await file.arrayBuffer()));
}

export function useAllowlist(): AllowlistInput {
  const reading = useMutation({ mutationFn: readSheet, networkMode: "always" });
  const [isChecked, setChecked] = useState(false);
  return {
    reading,
    isChecked,
    check() {
      setChecked(true);
      // A list can't be amended, so nobody is left off it because of a typo.
      return reading.data?.problems.length === 0 ? reading.data.addresses : undefined;
    },
    clear() {
      reading.reset();
      setChecked(false);
    },
  };
}

export function AllowlistField(props: { label: string; input: AllowlistInput }): ReactNode {
  const { reading, isChecked } = props.input;
  const { data: list, error, variables: file } = reading;
  const missing = isChecked && reading.isIdle ? "Choose a sheet of addresses." : undefined;

  return (
    <div className="grid grid-cols-1 gap-2">
      <TextField
        type="file"
        label={props.label}
        hint="CSV, Excel, JSON or plain text, with a column of addresses."
        problem={error ? explainError(error) : missing}
        // Or the same file, once mended, could not be chosen again.
        onClick={(event) => (event.currentTarget.value = "")}
        onChange={(event) => event.target.files?.[0] && reading.mutate(event.target.files[0])}
      />
      {reading.isPending && <Notice tone="busy">Reading the sheet…</Notice>}
      {list && list.problems.length > 0 && (
        <Notice tone="error">
          Mend {countOf(list.problems.length, "problem")} and choose the sheet again.
          <Findings findings={list.problems} />
        </Notice>
      )}
      {list?.problems.length === 0 && (
        <Notice tone="success">
          {countOf(list.addresses.length, "address", "addresses")} in <bdi>{file?.name}</bdi>.
          {list.ignoredColumns.length > 0 &&
            " Its other columns are not used: everyone gets the same card and the same limit."}
          <Findings findings={list.warnings} />
        </Notice>
      )}
    </div>
  );
}

export function Findings({ findings }: { findings: Finding[] }): ReactNode {
  const hidden = findings.length - SHOWN_FINDINGS;
  return (
    <ul className="empty:hidden">
      {findings.slice(0, SHOWN_FINDINGS).map(({ line, message }, index) => (
        <li key={index}>
          Line {line}: {message}
        </li>
      ))}
      {hidden > 0 && <li>And {formatNumber(hidden)} more.</li>}
    </ul>
  );
}
