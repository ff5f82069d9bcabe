import Form from "next/form";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { Button, ButtonLink } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import type { SnapshotFilter } from "#lib/rewards/snapshots/parameters.ts";
import { holdersPath } from "./links.ts";

export function FilterForm(props: { collection: Address; filter: SnapshotFilter }): ReactNode {
  const { collection, filter } = props;
  const { minDays, name, level, minLevel, at } = filter;
  const levelField = { type: "number", min: 1, max: COLLECTION_LIMITS.level, placeholder: "Any" };

  return (
    <Form
      // A new filter, as after Back or Clear, starts the fields afresh; a new block does not.
      key={JSON.stringify(filter)}
      action={holdersPath(collection)}
      prefetch={false}
      scroll={false}
      aria-label="Filter holders"
      className="flex flex-wrap items-end gap-3 *:grow"
    >
      <div className="basis-32">
        <TextField
          label="Days held, at least"
          name="minDays"
          type="number"
          min={0}
          step="any"
          placeholder="0"
          defaultValue={minDays}
        />
      </div>
      <div className="basis-32">
        {level === undefined ? (
          <TextField
            label="Level, at least"
            name="minLevel"
            defaultValue={minLevel}
            {...levelField}
          />
        ) : (
          <TextField label="Level" name="level" defaultValue={level} {...levelField} />
        )}
      </div>
      <div className="basis-48">
        <TextField label="Card name" name="name" placeholder="Any" defaultValue={name} />
      </div>
      <div className="basis-56">
        <TextField
          label="At a past moment (UTC)"
          name="at"
          type="datetime-local"
          defaultValue={at && new Date(at * 1000).toISOString().slice(0, 19)}
        />
      </div>
      <div className="flex gap-2 sm:grow-0!">
        <Button type="submit">Show holders</Button>
        {Object.keys(filter).length > 0 && (
          <ButtonLink variant="quiet" href={holdersPath(collection)}>
            Clear
          </ButtonLink>
        )}
      </div>
    </Form>
  );
}
