"use client";

import { type ReactNode, useState } from "react";
import { useRefusal } from "#components/issuer/console-context.tsx";
import { useInput } from "#components/issuer/use-input.ts";
import { askWorker } from "#components/sheets/ask-worker.ts";
import { Button } from "#components/ui/button.tsx";
import { Checkbox, TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { NEVER } from "#lib/rewards/invitations/read-mailings.ts";
import { parseLocalTime } from "#lib/rewards/parse-inputs.ts";
import type { LinksState } from "./use-links.ts";
import { useTask } from "./use-task.tsx";

interface ActivateFormProps {
  links: LinksState;
  count: number;
  replaces: boolean;
  /** A page can't see whether its download was kept, so the issuer must say so. */
  isFresh: boolean;
}

export function ActivateForm({ links, count, replaces, isFresh }: ActivateFormProps): ReactNode {
  const task = useTask();
  const refusal = useRefusal("owner");
  const [isSaved, setSaved] = useState(!isFresh);
  const expiry = useInput((text) => (text ? parseLocalTime(text) : NEVER));

  function activate(): void {
    const expiresAt = expiry.check();
    if (expiresAt === undefined) return;
    task.run("Activating", async () =>
      links.send(await askWorker("activation", { ...links.request(), expiresAt })),
    );
  }

  return (
    <div className="grid gap-4 rounded-lg border border-line p-4">
      <p className="text-sm leading-relaxed">
        {countOf(count, "link doesn't", "links don't")} work yet.{" "}
        {replaces
          ? "Until you activate, a link that is being replaced goes on working."
          : "One transaction activates any number of them."}
      </p>
      {isFresh && (
        <Checkbox
          label="I have the file, and it opens."
          checked={isSaved}
          onChange={({ target }) => setSaved(target.checked)}
        />
      )}
      <div className="max-w-xs">
        <TextField
          label="Expires"
          type="datetime-local"
          hint="In your time zone. Leave it empty for never."
          {...expiry.field}
        />
      </div>
      {refusal && <Notice tone="warning">{refusal}</Notice>}
      {task.feedback}
      <Button
        variant="primary"
        className="justify-self-start"
        disabled={!isSaved || task.isBusy || Boolean(refusal)}
        onClick={activate}
      >
        Activate {countOf(count, "link")}
      </Button>
    </div>
  );
}
