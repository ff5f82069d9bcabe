"use client";

import { Download, Printer } from "lucide-react";
import type { ReactNode } from "react";
import { useConsole } from "#components/issuer/console-context.tsx";
import { Meter } from "#components/rewards/meter.tsx";
import { askWorker } from "#components/sheets/ask-worker.ts";
import type { Source } from "#components/sheets/sheet-session.ts";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { saveFile } from "#components/ui/save-file.ts";
import { countOf } from "#lib/base/format/count.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { describeCounts, SECRET_WARNING } from "#lib/rewards/invitations/describe.ts";
import { CONTRACT_MISSING, type Place } from "#lib/rewards/invitations/place.ts";
import { planWithdrawal, type Withdrawal } from "#lib/rewards/invitations/plan-withdrawal.ts";
import { usePlace } from "../use-place.ts";
import { ActivateForm } from "./activate-form.tsx";
import { LinkList } from "./link-list.tsx";
import type { LinksFile } from "./use-links-file.ts";
import { useLinks } from "./use-links.ts";
import { useTask } from "./use-task.tsx";

interface LinksPanelProps {
  file: LinksFile;
  /** Reads the file as a sheet, for its rows that have no link. */
  onInviteMore?: () => void;
}

function Links({
  place,
  source,
  file,
  onInviteMore,
}: LinksPanelProps & { place: Place; source: Source }): ReactNode {
  const { isOwner, settings } = useConsole();
  const task = useTask();
  const links = useLinks(place, source);
  const { view, error, request } = links;
  if (error) return <Notice tone="error">{explainError(error)}</Notice>;
  if (!view) return <Notice tone="busy">Asking the chain who has claimed…</Notice>;

  const { total, counts, signers, replaceable, uninvited, hasPendingReplacement } = view;
  const inactive = counts["not activated"];
  const canAct = isOwner && !task.isBusy;
  const withdraw = (what: Withdrawal): void =>
    task.run("Withdrawing", () => links.send(planWithdrawal(place, what)));
  const replace = (id: bigint | "all"): void =>
    task.run("Making the links", async (onProgress) =>
      file.save(await askWorker("replace", { ...request(), id }, onProgress)),
    );
  const saveStatus = (): void =>
    task.run("Saving", async () =>
      saveFile(file.nameFor("-status.csv"), await askWorker("statusFile", request())),
    );
  const saveCards = (): void =>
    task.run("Drawing the cards", async (onProgress) => {
      const page = await askWorker(
        "cards",
        { ...request(), collectionName: settings.name },
        onProgress,
      );
      saveFile(file.nameFor(".html"), page);
    });

  return (
    <>
      {file.isFresh && (
        <Notice tone="warning">
          Your browser has saved <bdi className="font-medium">{source.label}</bdi>. It takes the
          place of any earlier file of these links.
        </Notice>
      )}
      {inactive && (
        <ActivateForm
          links={links}
          count={inactive}
          replaces={hasPendingReplacement}
          isFresh={file.isFresh}
        />
      )}
      <div className="grid gap-2 text-sm">
        <p role="status">{describeCounts(counts)}</p>
        <Meter label="Claimed" value={counts.claimed ?? 0} max={total} />
      </div>
      <div className="flex flex-wrap gap-2">
        <Button size="small" disabled={task.isBusy} onClick={saveStatus}>
          <Download /> Save with each status
        </Button>
        {counts.waiting && (
          <Button size="small" disabled={task.isBusy} onClick={saveCards}>
            <Printer /> Save QR cards to print
          </Button>
        )}
        {uninvited > 0 && onInviteMore && (
          <Button size="small" onClick={onInviteMore}>
            Review {countOf(uninvited, "row")} with no link
          </Button>
        )}
        {signers.length > 0 && !hasPendingReplacement && (
          <Button
            size="small"
            variant="danger"
            disabled={!canAct}
            onClick={() => withdraw({ subject: "the links of this file", signers })}
          >
            Withdraw all
          </Button>
        )}
        {signers.length === 0 && replaceable > 0 && (
          <Button size="small" disabled={!canAct} onClick={() => replace("all")}>
            Replace {countOf(replaceable, "link")}
          </Button>
        )}
      </div>
      {task.feedback}
      <LinkList
        links={links}
        view={view}
        canAct={canAct}
        onWithdraw={({ id, label }) => withdraw({ subject: `the link of ${label}`, ids: [id] })}
        onReplace={({ id }) => replace(id)}
      />
    </>
  );
}

/** A file of links: activating it, seeing who has claimed, withdrawing and replacing. */
export function LinksPanel(props: LinksPanelProps): ReactNode {
  const place = usePlace(useConsole().collection);
  const source = props.file.current;
  return (
    source && (
      <Panel title="Invitations" intro={SECRET_WARNING}>
        {place ? (
          <Links key={source.id} place={place} source={source} {...props} />
        ) : (
          <Notice tone="warning">{CONTRACT_MISSING}</Notice>
        )}
      </Panel>
    )
  );
}
