import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { isStatusHeading } from "../declined.ts";
import type { Layout } from "../find-header.ts";
import { mentions, recognizeHeading, simplifyHeading } from "../headings.ts";
import { quote } from "../table.ts";
import { type Column, columnFor, type Doubt, isAllOnes, isMostly, sampleOf } from "./column.ts";

export const LEVEL_OR_QUANTITY: Doubt = {
  question: "Numbers could be levels or quantities",
  fields: ["level", "quantity"],
};

const CURRENCY =
  /\p{Sc}|\b(?:usd[ct]?|eur|gbp|chf|cad|aud|jpy|krw|cny|inr|brl|mxn|sgd|sek|pln)\b/iu;

const mentionsMoney = mentions(
  "currency, price, cost, paid, payment, tax, discount, coupon, invoice, donation, dues, " +
    "devise, prix, montant, wahrung, preis, betrag, moneda, precio, importe, " +
    "통화, 가격, 금액, 결제, 회비, 通貨, 価格, 金額, 会費, 货币, 价格, 金额",
);

/** Numbers that are surely something else: ids, phones, dates, and what a snapshot or receipt has. */
const mentionsOtherNumber = mentions(
  "phone, mobile, postal, postcode, zip, year, date, birth, since, joined, timestamp, expir, serial, " +
    "longest held, 번호, 전화, 연락처, 나이, 연도, 番号, 電話, 年齢, 编号, 編號, 序号, 电话, 年龄",
);
const OTHER_NUMBER =
  /^(?:#|n[°º]|line|row|index|edition|age|tel|fax|plz|fee|seat|table|room)$|(?:^|[\s_-])(?:ids?|no|nr|#)\.?$|[\s_-]number$|^(?:is|has)[\s_]/i;
const mentionsCount = mentions("tickets, cards, copies, qty, quantity, number of, level, tier");

/** A run this long is the rows' own numbering. A shorter one could be three levels. */
const SHORTEST_NUMBERING = 6;

function isNumbering(sample: string[]): boolean {
  const counts = (cell: string, at: number): boolean => Number(cell) === Number(sample[0]) + at;
  return sample.length >= SHORTEST_NUMBERING && sample.every(counts);
}

function couldBeCount(cell: string): boolean {
  const digits = /^(0|[1-9]\d*)(?:[.,]0+)?$/.exec(cell.normalize("NFKC"))?.[1];
  return Number(digits) <= COLLECTION_LIMITS.level;
}

function isKnownAsOther({ heading }: Column, sample: string[], columns: Column[]): boolean {
  const isSnapshot = columns.some((column) => column.heading === "longestHeld");
  if (recognizeHeading(heading) || (isSnapshot && heading === "cards")) return true;
  if (mentionsCount(heading)) return false;
  return (
    mentionsMoney(heading) ||
    mentionsOtherNumber(heading) ||
    OTHER_NUMBER.test(heading.replace(/(?<=[a-z])(?=[A-Z])/g, " ")) ||
    (isStatusHeading(heading) && sample.every((cell) => cell === "0" || cell === "1"))
  );
}

/** In an airdrop list, "amount" counts cards. In a ticket shop's, it is what the guest paid. */
function findSignOfMoney(layout: Layout, columns: Column[], amount: Column): string | undefined {
  if (CURRENCY.test(amount.heading) || mentionsMoney(amount.heading)) return amount.heading;
  const price = sampleOf(layout, amount.index).find(
    (cell) => CURRENCY.test(cell) || /[.,]\d\d$/.test(cell),
  );
  const isMoney = ({ heading, index, role }: Column): boolean =>
    role === "ignore" &&
    (mentionsMoney(heading) || isMostly(sampleOf(layout, index), (cell) => CURRENCY.test(cell)));
  return columns.find(isMoney)?.heading ?? price;
}

function questionAmount(layout: Layout, columns: Column[]): void {
  const column = columnFor(columns, "quantity");
  if (!column || column.isChosen || simplifyHeading(column.heading) !== "amount") return;
  if (isAllOnes(layout, column)) return;

  const sign = findSignOfMoney(layout, columns, column);
  if (sign) {
    const question = `Given ${quote(sign)}, this could be a price, and not a number of cards`;
    Object.assign(column, { role: "ignore", doubt: { question, fields: ["quantity"] } });
  } else if (columns.some(({ kind }) => kind === "email")) {
    column.caution = `${quote(column.heading)} was read as the number of cards. If it is money, ignore that column.`;
  }
}

/** Under a header, asks about the numbers that may be misread, or ignored by mistake. */
export function questionNumbers(layout: Layout, columns: Column[]): void {
  questionAmount(layout, columns);
  if (columnFor(columns, "level") && columnFor(columns, "quantity")) return;

  for (const column of columns) {
    if (column.role !== "ignore" || column.isChosen || column.doubt) continue;
    const sample = sampleOf(layout, column.index);
    const isOpen = isMostly(sample, couldBeCount) && !isKnownAsOther(column, sample, columns);
    if (isOpen && !isNumbering(sample) && !isAllOnes(layout, column)) {
      column.doubt = LEVEL_OR_QUANTITY;
    }
  }
}
