"use client";

import { type ReactNode, useState } from "react";
import { InvitePanel } from "#components/rewards/invitations/console/invite-panel.tsx";
import { LinksPanel } from "#components/rewards/invitations/console/links-panel.tsx";
import { useLinksFile } from "#components/rewards/invitations/console/use-links-file.ts";
import { Checkbox } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { countOf } from "#lib/base/format/count.ts";
import { ColumnsPanel } from "./columns-panel.tsx";
import { DeclinedPanel } from "./declined-panel.tsx";
import { FindingList } from "./finding-list.tsx";
import { PreviewPanel } from "./preview-panel.tsx";
import type { Source } from "./sheet-session.ts";
import { SnapshotPanel } from "./snapshot-panel.tsx";
import { useSheet } from "./use-sheet.ts";
import type { SourceInput } from "./use-source.ts";

interface SheetReviewProps {
  source: Source;
  pictures: SourceInput["pictures"];
  /** The source is a list of holders, which lacks only a card's name. */
  isSnapshot?: boolean;
}

export function SheetReview({ source, pictures, isSnapshot }: SheetReviewProps): ReactNode {
  const sheet = useSheet(source, pictures);
  const { view, error, isCurrent } = sheet;
  // The consent to leave rows out lapses when the sheet, and so its problems, change.
  const [acceptedKey, setAcceptedKey] = useState<string>();
  const hasLinks = view?.linksIn === source.id;
  const linksFile = useLinksFile(source, hasLinks);
  // A file of links is followed up, unless the issuer opens it as a sheet.
  const [openedId, setOpenedId] = useState<number>();

  if (error) return <Notice tone="error">{explainError(error)}</Notice>;
  if (!view) return <Notice tone="busy">Reading the sheet…</Notice>;

  if (hasLinks && openedId !== source.id) {
    return <LinksPanel file={linksFile} onInviteMore={() => setOpenedId(source.id)} />;
  }

  const { problems, warnings, declined, isUnclear, rows, unaddressed } = view;
  const isUnanswered = declined.count > 0 && !sheet.request.declined;
  const isAccepted = acceptedKey === view.key;
  const hasProblems = problems.count > 0 && !isAccepted;
  const isReady = isCurrent && !isUnanswered;
  return (
    <div aria-busy={!isCurrent} className="grid grid-cols-1 gap-6">
      {isSnapshot ? (
        <SnapshotPanel title={source.label} sheet={sheet} view={view} />
      ) : (
        <ColumnsPanel sheet={sheet} view={view} />
      )}
      {declined.count > 0 && <DeclinedPanel sheet={sheet} declined={declined} />}
      {problems.count > 0 && !isUnclear && (
        <Panel
          title={countOf(problems.count, "row has a problem", "rows have problems")}
          intro={<span className="text-danger">Mend your spreadsheet, and add it again.</span>}
        >
          <FindingList label="Problems" findings={problems} />
          {rows + unaddressed > 0 && (
            <Checkbox
              label={`Leave out ${countOf(problems.count, "row")}, and ${unaddressed > 0 ? "go on with" : "mint"} the rest`}
              checked={isAccepted}
              onChange={({ target }) => setAcceptedKey(target.checked ? view.key : undefined)}
            />
          )}
        </Panel>
      )}
      {warnings.count > 0 && (
        <Panel title={countOf(warnings.count, "warning")} intro="These don't stop the minting.">
          <FindingList label="Warnings" findings={warnings} />
        </Panel>
      )}
      {rows > 0 && isReady && (
        <PreviewPanel
          key={view.key}
          request={sheet.request}
          view={view}
          hasProblems={hasProblems}
        />
      )}
      {unaddressed > 0 && isReady && (
        <InvitePanel sheet={sheet.request} view={view} file={linksFile} hasProblems={hasProblems} />
      )}
      {rows + unaddressed > 0 && !isCurrent && <Notice tone="busy">Reading the sheet…</Notice>}
      <LinksPanel file={linksFile} />
    </div>
  );
}
