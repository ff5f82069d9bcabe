import {
  clientOf,
  type ReadRequest,
  readSource,
  rememberLast,
  sheetOf,
  type Source,
} from "#components/sheets/sheet-session.ts";
import { csvBlob, type Findings, listFindings } from "#components/sheets/sheet-view.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { type Draft, fillDraft } from "#lib/rewards/invitations/draft.ts";
import { draftInvitations, type SheetDraft } from "#lib/rewards/invitations/draft-invitations.ts";
import { draftReplacements } from "#lib/rewards/invitations/draft-replacements.ts";
import type { OnProgress } from "#lib/rewards/invitations/issue-links.ts";
import { warnOfOtherMailings } from "#lib/rewards/invitations/other-mailings.ts";
import type { Place } from "#lib/rewards/invitations/place.ts";
import { planActivation } from "#lib/rewards/invitations/plan-activation.ts";
import { printCards } from "#lib/rewards/invitations/print-cards.ts";
import { linksOf, readRoster, type Roster, writeRoster } from "#lib/rewards/invitations/roster.ts";
import { type Survey, surveyLinks } from "#lib/rewards/invitations/survey-links.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import { quote } from "#lib/sheets/table.ts";
import { type LinksView, viewLinks } from "./links-view.ts";

interface ChainRequest {
  place: Place;
  rpcUrl: string;
}

export interface LinksRequest extends ChainRequest {
  file: Source;
  /** Differs whenever the chain's answer may. */
  version: string;
}

export interface DraftRequest extends ChainRequest {
  sheet: ReadRequest;
  site: string;
  earlier?: Source;
  replacesChanged: boolean;
}

export interface DraftView {
  links: number;
  cards: number;
  site: string;
  changed: Findings;
  warnings: Findings;
  otherMailings?: string;
  obstacles: string[];
}

const lastRoster = rememberLast<Roster>();
const lastSurvey = rememberLast<Survey>();

function rosterOf(file: Source, { collection }: Place): Promise<Roster> {
  return lastRoster(`${file.id}`, async () => {
    const roster = readRoster(await readSource(file));
    if (!roster)
      throw new UserError(
        `${quote(file.label)} has no links. Add the file that was saved when you invited.`,
      );
    if (roster.collection === collection) return roster;
    throw new UserError(`These links are for another collection, ${roster.collection}.`);
  });
}

async function surveyOf(request: LinksRequest): Promise<[Roster, Survey]> {
  const { file, place, version } = request;
  const roster = await rosterOf(file, place);
  const read = (): Promise<Survey> => surveyLinks(clientOf(request), place, linksOf(roster));
  return [roster, await lastSurvey(`${file.id}/${version}`, read)];
}

async function draftOf(request: DraftRequest): Promise<SheetDraft> {
  const earlier = request.earlier && (await rosterOf(request.earlier, request.place));
  return draftInvitations(clientOf(request), {
    ...request,
    sheet: await sheetOf(request.sheet),
    site: earlier?.site ?? request.site,
    earlier,
    skipsAddressed: true,
  });
}

async function toFile(draft: Draft, onProgress: OnProgress): Promise<Blob> {
  return csvBlob(writeRoster(await fillDraft(draft, onProgress)));
}

/** What the page asks of its worker about invitations. The file of links is the only state. */
export const inviteSession = {
  async draft(request: DraftRequest): Promise<DraftView> {
    const draft = await draftOf(request);
    return {
      links: draft.orders.size,
      cards: countCards([...draft.orders.values()]),
      site: draft.roster.site,
      changed: listFindings(draft.changed),
      warnings: listFindings(draft.warnings),
      otherMailings: await warnOfOtherMailings(clientOf(request), draft),
      obstacles: draft.obstacles,
    };
  },

  async invite(request: DraftRequest, onProgress: OnProgress): Promise<Blob> {
    const draft = await draftOf(request);
    if (draft.obstacles.length > 0) throw new UserError(draft.obstacles.join(" "));
    return toFile(draft, onProgress);
  },

  async links(request: LinksRequest & { search: string }): Promise<LinksView> {
    return viewLinks(...(await surveyOf(request)), request.search);
  },

  async activation(
    request: LinksRequest & { expiresAt: number },
  ): Promise<TransactionPlan | undefined> {
    const [, survey] = await surveyOf(request);
    return planActivation(clientOf(request), survey, request.expiresAt);
  },

  async replace(
    request: LinksRequest & { id: bigint | "all" },
    onProgress: OnProgress,
  ): Promise<Blob> {
    const { id } = request;
    const [roster, survey] = await surveyOf(request);
    const chosen = id === "all" ? id : roster.entries.filter(({ link }) => link?.id === id);
    return toFile(draftReplacements(roster, survey, chosen), onProgress);
  },

  async statusFile(request: LinksRequest): Promise<Blob> {
    const [roster, { standings }] = await surveyOf(request);
    return csvBlob(writeRoster(roster, standings));
  },

  async cards(
    request: LinksRequest & { collectionName: string },
    onProgress: OnProgress,
  ): Promise<Blob> {
    const [roster, { standings }] = await surveyOf(request);
    const page = printCards(roster, standings, request.collectionName, onProgress);
    return new Blob([page], { type: "text/html" });
  },
};
