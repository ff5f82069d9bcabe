import type { Column } from "./columns/column.ts";
import { mentions, simplifyHeading } from "./headings.ts";
import { quote, type TableRecord } from "./table.ts";

/** What the issuer can do about the rows of people who declined. */
export const DECLINED_CHOICES = ["skip", "mint"] as const;
export type DeclinedChoice = (typeof DECLINED_CHOICES)[number];

function anyOf(words: string): (cell: string) => boolean {
  const known = new Set(words.split(",").map(simplifyHeading));
  return (cell) => known.has(simplifyHeading(cell));
}

/** These mean the same under any heading. */
const isRefusal = anyOf(
  "declined, cancelled, canceled, refunded, rejected, not attending, not going, not coming, no show, " +
    "can't go, withdrawn, abgesagt, abgelehnt, storniert, annulé, annulée, refusé, refusée, remboursé, " +
    "cancelado, cancelada, rechazado, rechazada, reembolsado, recusado, annullato, rifiutato, " +
    "geannuleerd, afgemeld, отменен, отказ, 취소, 취소됨, 거절, 불참, 환불, 탈퇴, キャンセル, 辞退, 欠席, " +
    "不参加, 退会, 取消, 已取消, 拒绝, 已拒绝, 拒絕, 已拒絕, 已退款, 缺席, 不參加",
);

/** These and the next count only in a column of statuses. */
const mentionsRefusal = mentions(
  "declin, cancel, refund, reject, regret, waitlist, waiting list, storn, annul, 취소, 환불, キャンセル, 取消, 退款",
);
const isUnconfirmed = anyOf(
  "no, n, 0, false, nein, non, não, nee, нет, 아니오, 아니요, いいえ, 否, pending, pending approval, invited, " +
    "denied, not approved, void, voided, deleted, failed, unpaid, abandoned, expired, lapsed, " +
    "inactive, suspended, resigned, banned, 대기, 미승인, 保留, 待审核",
);

const mentionsStatus = mentions(
  "status, rsvp, attend, going, coming, approv, confirmed, checked in, statut, estado, stato, " +
    "teilnahme, zusage, статус, 상태, 참석, 승인, ステータス, 状態, 出欠, 参加, 状态, 狀態",
);

/** A status of something other than taking part. */
const isBesideThePoint = mentions(
  "mail, newsletter, marketing, sms, marital, before, previous, last year",
);

/** Under "Cancelled" or "refunded_at", it is a yes or a date that says so. */
const isRefusalHeading = (heading: string): boolean =>
  isRefusal(heading.replace(/^is[ _]?|[ _]?(?:at|on|date)$/gi, "")) || isRefusal(heading);
const isYes = anyOf("yes, y, true, x, 1, ja, oui, sí, sim, да, 예, はい, 是");

/** Whether a column tells who takes part. */
export function isStatusHeading(heading: string): boolean {
  return mentionsStatus(heading) || isRefusalHeading(heading);
}

function testFor(heading: string): (cell: string) => boolean {
  if (isRefusalHeading(heading)) return (cell) => isYes(cell) || /\d[-/.]\d+[-/.]\d/.test(cell);
  if (!mentionsStatus(heading)) return isRefusal;
  return (cell) => isRefusal(cell) || mentionsRefusal(cell) || isUnconfirmed(cell);
}

/** Statuses are short and few, which spares most cells the test. */
const MAX_STATUSES = 100;
const MAX_STATUS_LENGTH = 40;

/** Gives a function that tells why a row's person may not be due a card. */
export function watchDeclined(columns: Column[]): (record: TableRecord) => string | undefined {
  const watched = columns
    .filter(({ role, kind }) => role === "ignore" && (kind === "text" || kind === "number"))
    .filter(({ heading }) => !isBesideThePoint(heading))
    .map((column) => ({
      ...column,
      test: testFor(column.heading),
      seen: new Map<string, boolean>(),
    }))
    .filter(({ kind, test }) => kind === "text" || test !== isRefusal);

  return ({ cells }) => {
    for (const { index, heading, test, seen } of watched) {
      const cell = cells[index];
      if (!cell || cell.length > MAX_STATUS_LENGTH) continue;
      const isDeclined = seen.get(cell) ?? test(cell);
      if (seen.size < MAX_STATUSES) seen.set(cell, isDeclined);
      if (isDeclined)
        return `${quote(heading)} is ${quote(cell)}, so this person may not be due a card.`;
    }
    return undefined;
  };
}
