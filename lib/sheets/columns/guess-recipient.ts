import { looksLikeAddress } from "../cell-kinds.ts";
import type { Layout } from "../find-header.ts";
import { mentions, rankFor } from "../headings.ts";
import { quote } from "../table.ts";
import { assign, type Column, type Given, sampleOf } from "./column.ts";

/** The rank of "Address" and "Account", which may as well be a street and a login. */
const VAGUE = 2;

/** Also in a form's question: "What is your wallet address?" */
const mentionsWallet = mentions(
  "wallet, metamask, eth addr, ethereum addr, evm addr, portefeuille, billetera, carteira, " +
    "кошел, 지갑, ウォレット, 钱包, 錢包",
);
const mentionsAddress = mentions("addr, adres, 주소, アドレス, 地址");
const mentionsRecipient = mentions("recipient, receiver");

/** Addresses that other tools list beside the recipient's: Safe's token, Unlock's manager. */
const mentionsThing = mentions("token, collection");
const mentionsOther = mentions(
  "contract, currency, transaction, manager, sender, referr, sponsor, invited by, inviter, " +
    "added by, created by, parrain, 추천인, 紹介者, 推荐人, 推薦人, 邀请人",
);
const isHashHeading = (heading: string): boolean =>
  /hash|checksum|digest|commit\b|\b(?:dna|sha-?1?)\b/i.test(heading);

function namesAnother({ heading }: Column): boolean {
  return mentionsThing(heading) || mentionsOther(heading) || /^from/i.test(heading);
}

function rankOf({ heading }: Column): number {
  return rankFor("recipient", heading);
}

function isHeaded(column: Column): boolean {
  const isLoosely = mentionsWallet(column.heading) || mentionsRecipient(column.heading);
  const isAboutWallet = /type|provider/i.test(column.heading);
  return rankOf(column) < Infinity || (isLoosely && !isAboutWallet && !namesAnother(column));
}

function bestOf(columns: Column[]): Column[] {
  const best = Math.min(...columns.map(rankOf));
  return columns.filter((column) => rankOf(column) === best);
}

/** An unfilled wallet column is no reason to take the addresses beside it. */
function isRival(other: Column, winner: Column): boolean {
  const isClear = (column: Column): boolean =>
    mentionsWallet(column.heading) || rankOf(column) < VAGUE;
  if (isClear(winner)) return false;
  if (mentionsWallet(other.heading)) return other.kind !== "number";
  return other.kind === "empty" || (rankOf(other) < VAGUE && !isHeaded(winner));
}

function weighOthers(winner: Column, others: Column[]): void {
  const rivals = others.filter((other) => isRival(other, winner));
  assign(
    "recipient",
    [winner, ...rivals].sort((a, b) => a.index - b.index),
  );
  const passed = others.filter(
    (other) => rankOf(other) < VAGUE || other.kind === "address" || !isHeaded(winner),
  );
  if (rivals.length > 0 || passed.length === 0) return;
  winner.caution =
    `The cards go to the addresses under ${quote(winner.heading)}, and not to ` +
    `${passed.map(({ heading }) => quote(heading)).join(" or ")}. If that is wrong, choose the recipient's column.`;
}

/** The only addresses are under a heading such as "Collection" or "Sponsor". */
function weighLastResort(layout: Layout, candidates: Column[]): void {
  for (const column of candidates) {
    const sample = sampleOf(layout, column.index);
    const varies = new Set(sample).size > sample.length / 2;
    const isThing = mentionsThing(column.heading) && !mentionsOther(column.heading);
    if (candidates.length === 1 && varies && isThing) {
      column.role = "recipient";
      column.caution = `The cards go to the addresses under ${quote(column.heading)}, as no other column has any.`;
    } else {
      const question = "The only addresses may be someone else's than the members'";
      column.doubt = { question, fields: ["recipient"] };
    }
  }
}

/** No column has a member's address. */
function guessUnfilled(headed: Column[], { recipient, invites }: Given): Column[] {
  const known = headed.filter((column) => rankOf(column) < Infinity);
  const candidates = known.length > 0 || recipient ? bestOf(known) : headed;
  // For those who are invited, "Address" is a street and "Recipient" a person.
  return candidates.filter(
    ({ heading, kind }) => !invites || mentionsWallet(heading) || kind === "hash",
  );
}

/** Weighs headings against content: in a members list, "Recipient" may be a person's name. */
export function guessRecipient(layout: Layout, columns: Column[], given: Given): void {
  const headed = columns.filter(isHeaded);
  const hasAddress = ({ index }: Column): boolean =>
    layout.body.some(({ cells }) => looksLikeAddress(cells[index] ?? ""));
  const addresses = columns.filter((column) =>
    headed.includes(column) || (column.kind === "text" && mentionsAddress(column.heading))
      ? hasAddress(column)
      : column.kind === "address" && !isHashHeading(column.heading),
  );

  const [winner, ...equals] = bestOf(addresses.filter((column) => !namesAnother(column)));
  if (winner && equals.length === 0) {
    weighOthers(
      winner,
      headed.filter((column) => column !== winner),
    );
  } else if (winner) {
    assign("recipient", [winner, ...equals]);
  } else if (headed.length > 0 || given.recipient) {
    assign("recipient", guessUnfilled(headed, given));
  } else {
    weighLastResort(layout, addresses);
  }
}
