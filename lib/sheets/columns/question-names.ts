import type { Layout } from "../find-header.ts";
import { mentions, rankFor } from "../headings.ts";
import { quote } from "../table.ts";
import { type Column, columnFor, isMostly, sampleOf } from "./column.ts";

const mentionsPerson = mentions(
  "email, phone, mobile, birth, surname, first name, last name, street, postcode, gender, " +
    "telefon, vorname, prenom, телефон, 이메일, 전화, 연락처, 생년, 학번, メール, 電話, ふりがな, フリガナ, " +
    "邮箱, 电话, 手机",
);

/** One word is a card's name as often as a person's, so only the most usual given names tell. */
const GIVEN_NAMES = new Set(
  (
    "adam ahmed alex ali alice amy ana andrea andrew ann anna anne ben bob carlos carol charlie " +
    "chen chris dan daniel dave david elena emily emma eric eva eve fatima frank hannah hans ivan " +
    "james jan jane jean jennifer jessica joe john jose josé juan julia kate kim laura lee lisa " +
    "lucas luis marco maria maría marie mark martin mary matt max michael mike mohammed nina olga " +
    "olivia omar paul pedro peter pierre priya robert sam sara sarah sofia sophie steve thomas tom " +
    "wei yuki"
  ).split(" "),
);

const FULL_NAMES = [
  // "Ann Lee", "Lee, Ann", "Jan de Vries", "J. R. O'Neil".
  /^\p{Lu}[\p{L}\p{M}.'’-]*,?(?: (?:\p{Ll}{1,3} ){0,2}\p{Lu}[\p{L}\p{M}.'’-]*){1,3}$/u,
  // A usual family name, and a given name.
  /^[김이박최정강조윤장임한오서신권황안송류전홍고문양손배백허유남노하] ?\p{sc=Hangul}{2}$/u,
  /^[王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林高罗羅郑鄭梁]\p{sc=Han}{1,2}$/u,
  /^(?:佐藤|鈴木|高橋|田中|伊藤|渡辺|山本|中村|小林|加藤|吉田|山田)|^\p{sc=Han}{1,3}\s\S{1,4}$/u,
];

/** "Gold Member" and "Season Pass" have the shape of a full name. */
const CARD_WORDS =
  /^(?:gold|silver|bronze|platinum|diamond|found(?:ing|er)|early|season|vip|life|honorary|the)\b|\b(?:card|pass|ticket|badge|edition|membership|award)$/i;

function looksLikePerson(name: string): boolean {
  if (GIVEN_NAMES.has(name.toLowerCase().split(" ", 1).join())) return true;
  return !CARD_WORDS.test(name) && FULL_NAMES.some((shape) => shape.test(name));
}

function findPerson(layout: Layout, columns: Column[], { index }: Column): string | undefined {
  const sample = sampleOf(layout, index);
  const names = [...new Set(sample)];
  const recipient = columnFor(columns, "recipient");
  const wallets = recipient ? new Set(sampleOf(layout, recipient.index)).size : 0;
  // Many people share a card's name, but a guest may have several rows.
  if (names.length * 2 <= Math.min(sample.length, wallets || Infinity)) return undefined;

  const isAboutPeople = columns.some(
    (other) => other.index !== index && (other.kind === "email" || mentionsPerson(other.heading)),
  );
  const person = names.find(looksLikePerson);
  if (isAboutPeople && names.length > 1) return person ?? names[0];
  return isMostly(names, looksLikePerson) ? person : undefined;
}

/** With no column for the card, a plain "Name" may be the member's own. */
export function questionNames(layout: Layout, columns: Column[], hasName: boolean): void {
  const column = columnFor(columns, "name");
  if (!column || column.isChosen || (layout.header && rankFor("name", column.heading) !== 1))
    return;
  const person = findPerson(layout, columns, column);
  if (!person) return;

  // The name for all rows would fill only the gaps, and the issuer surely meant more.
  if (hasName && layout.body.some(({ cells }) => !cells[column.index])) {
    const question = `A name was given for all rows, but some have what may be a person's own, such as ${quote(person)}`;
    Object.assign(column, { role: "ignore", doubt: { question, fields: ["name"] } });
    return;
  }
  column.caution =
    `${quote(column.heading)} may hold people's own names, such as ${quote(person)}. ` +
    "They would stand on the cards, beside their addresses, for good. " +
    "To keep them private, ignore that column and give one name for all rows.";
}
