"use client";

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { browserRpcUrl } from "#components/chain/client.ts";
import { useRefusal } from "#components/issuer/console-context.tsx";
import { askWorker } from "#components/sheets/ask-worker.ts";
import { FindingList } from "#components/sheets/finding-list.tsx";
import type { ReadRequest } from "#components/sheets/sheet-session.ts";
import { Button, buttonClass } from "#components/ui/button.tsx";
import { Checkbox } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { Place } from "#lib/rewards/invitations/place.ts";
import type { DraftRequest, DraftView } from "./invite-session.ts";
import type { LinksFile } from "./use-links-file.ts";
import { useMailingsVersion } from "./use-mailings.ts";
import { useTask } from "./use-task.tsx";

interface InviteFormProps {
  place: Place;
  sheet: ReadRequest;
  file: LinksFile;
  hasProblems: boolean;
}

function EarlierFile({ file }: { file: LinksFile }): ReactNode {
  return (
    <label
      className={buttonClass({
        className: "cursor-pointer outline-offset-2 outline-accent has-focus-visible:outline-2",
      })}
    >
      Add an earlier file of links
      <input
        type="file"
        className="sr-only"
        onChange={({ target }) => target.files?.[0] && file.add(target.files[0])}
      />
    </label>
  );
}

function Outlook({ draft }: { draft: DraftView }): ReactNode {
  const { links, cards, site, warnings, otherMailings, changed } = draft;
  const { host, hostname } = new URL(site);
  return (
    <>
      {links > 0 && (
        <p className="text-sm leading-relaxed">
          {countOf(links, "link")} for {countOf(cards, "card")}, leading to {host}
          {/^(localhost|127\.|\[::1\])/.test(hostname) && ", which only this computer can open"}.
        </p>
      )}
      {links + changed.count === 0 && <Notice tone="success">Everyone here has a link.</Notice>}
      {otherMailings && <Notice tone="warning">{otherMailings} If so, add that file first.</Notice>}
      {warnings.count > 0 && <FindingList label="About the links" findings={warnings} />}
      {changed.count > 0 && <FindingList label="Changed cards" findings={changed} />}
    </>
  );
}

/** From a sheet to a file of links. Nothing is sent here. */
export function InviteForm({ place, sheet, file, hasProblems }: InviteFormProps): ReactNode {
  const task = useTask();
  const version = useMailingsVersion(place);
  const earlier = file.current;
  const subject = `${sheet.key}/${earlier?.id}`;
  const [agreedTo, setAgreedTo] = useState<string>();
  const replacesChanged = agreedTo === subject;
  const request = (): DraftRequest => ({
    place,
    sheet,
    earlier,
    replacesChanged,
    site: location.origin,
    rpcUrl: browserRpcUrl(),
  });

  const {
    data: draft,
    error,
    isPlaceholderData,
  } = useQuery({
    queryKey: ["invitation-draft", subject, replacesChanged, version],
    queryFn: () => askWorker("draft", request()),
    enabled: version !== undefined,
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
    retry: false,
  });
  const hasChanged = Boolean(draft?.changed.count);
  const refusal = [
    useRefusal("owner"),
    hasProblems && "Nobody is invited while problems remain. Mend those rows, or leave them out.",
    draft?.obstacles.join(" "),
  ].find(Boolean);
  const invite = (): void =>
    task.run("Making the links", async (onProgress) =>
      file.save(await askWorker("invite", request(), onProgress)),
    );

  return (
    <>
      {error && <Notice tone="error">{explainError(error)}</Notice>}
      {!error && !draft && <Notice tone="busy">Finding out who has a link already…</Notice>}
      {draft && <Outlook draft={draft} />}
      {(hasChanged || replacesChanged) && (
        <Checkbox
          label="Replace the links of the rows whose cards have changed"
          checked={replacesChanged}
          onChange={({ target }) => setAgreedTo(target.checked ? subject : undefined)}
        />
      )}
      {draft && draft.links > 0 && refusal && <Notice tone="warning">{refusal}</Notice>}
      {task.feedback}
      <div className="flex flex-wrap gap-3 empty:hidden">
        {draft && draft.links > 0 && (
          <Button
            variant="primary"
            disabled={task.isBusy || isPlaceholderData || hasChanged || Boolean(refusal)}
            onClick={invite}
          >
            Make and save {countOf(draft.links, "link")}
          </Button>
        )}
        {!earlier && <EarlierFile file={file} />}
        {earlier && earlier !== sheet.source && (error || hasChanged) && (
          <Button onClick={file.setAside}>Start a new file of links</Button>
        )}
      </div>
    </>
  );
}
