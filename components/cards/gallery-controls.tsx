"use client";

import Form from "next/form";
import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { SelectField, TextField } from "#components/ui/field.tsx";
import type { CardSort } from "#lib/index/types.ts";

const SORT_LABELS: Record<CardSort, string> = {
  id: "Id",
  level: "Highest level",
  held: "Longest held",
};

export function GalleryControls(props: { search?: string; sort: CardSort }): ReactNode {
  return (
    <Form
      action=""
      prefetch={false}
      scroll={false}
      role="search"
      className="grid grid-cols-[minmax(0,1fr)_auto] items-end gap-3 sm:grid-cols-[minmax(0,22rem)_auto_1fr]"
    >
      <TextField
        key={props.search}
        label="Search by name"
        type="search"
        name="search"
        maxLength={128}
        defaultValue={props.search}
      />
      <Button type="submit">Search</Button>
      <div className="col-span-2 sm:col-span-1 sm:w-44 sm:justify-self-end">
        <SelectField
          label="Sort by"
          name="sort"
          defaultValue={props.sort}
          onChange={(event) => event.target.form?.requestSubmit()}
        >
          {Object.entries(SORT_LABELS).map(([sort, label]) => (
            <option key={sort} value={sort}>
              {label}
            </option>
          ))}
        </SelectField>
      </div>
    </Form>
  );
}
