"use client";

import { Search } from "lucide-react";
import Form from "next/form";
import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { SelectField, TextField } from "#components/ui/field.tsx";
import type { CardSort } from "#lib/site/index/types.ts";

const SORT_LABELS: Record<CardSort, string> = {
  id: "Lowest id",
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
      className="grid grid-cols-[minmax(0,1fr)_auto_9.25rem] items-end gap-2 sm:gap-3 sm:grid-cols-[minmax(0,22rem)_auto_1fr]"
    >
      <TextField
        key={props.search}
        label="Search by name"
        type="search"
        name="search"
        maxLength={128}
        defaultValue={props.search}
      />
      <Button type="submit" className="max-sm:px-3">
        <Search className="sm:hidden" />
        <span className="max-sm:sr-only">Search</span>
      </Button>
      <div className="sm:w-44 sm:justify-self-end">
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
