import { countOf } from "#lib/base/format/count.ts";
import { MAX_FILE_BYTES } from "#lib/sheets/limits.ts";
import { countCards } from "#lib/sheets/read-row.ts";
import type { Draft } from "./draft.ts";
import { writeRoster } from "./roster.ts";
import { mayYetWork } from "./status.ts";

/** A claim is one transaction, and mints its cards one by one. */
export const MAX_QUANTITY = 100;

/** A link without its site and name, and the status and address that may come to stand beside it. */
const LINK_BYTES = 200;
const STATUS_BYTES = 55;

const utf8 = new TextEncoder();

function checkQuantities({ orders }: Draft): string | undefined {
  const [entry, order] = [...orders].find(([, { quantity }]) => quantity > MAX_QUANTITY) ?? [];
  if (!entry || !order) return undefined;
  return (
    `Line ${entry.line} is for ${countOf(order.quantity, "card")}, and a link gives at most ` +
    `${MAX_QUANTITY}. Split it into several rows.`
  );
}

/** The cap counts a card when it is claimed, so the file's other links need their room too. */
function checkCap({ survey: { room, standings }, orders }: Draft): string | undefined {
  const wanted = [...orders.values()];
  const replaced = new Set(wanted.map(({ id }) => id));
  const open = standings.filter(({ link, status }) => mayYetWork(status) && !replaced.has(link.id));
  const cards = countCards(wanted) + countCards(open.map(({ link }) => link));
  if (room === undefined || cards <= room) return undefined;
  return (
    `The supply cap leaves room for ${countOf(room, "more card")}, but the links would be for ` +
    `${countOf(cards, "card")}. A cap can't be raised, so invite fewer.`
  );
}

/** Links in a file that is too large to be read again could never be followed up. */
function checkSize({ roster, orders }: Draft): string | undefined {
  let bytes = utf8.encode(writeRoster(roster)).length + roster.entries.length * STATUS_BYTES;
  for (const [{ link }, { name }] of orders) {
    if (!link) bytes += roster.site.length + LINK_BYTES + utf8.encode(name).length * 1.4;
  }
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return (
    `With its links, this sheet would pass the limit of ${MAX_FILE_BYTES / 2 ** 20} MB. ` +
    "Split it into smaller sheets, each with a file of links of its own."
  );
}

/** Why a draft's links can't be made. */
export function findObstacles(draft: Draft): string[] {
  if (draft.orders.size === 0) return [];
  return [checkQuantities, checkCap, checkSize].flatMap((check) => check(draft) ?? []);
}
