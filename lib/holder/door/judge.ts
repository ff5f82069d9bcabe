import { explainError } from "#lib/chain/errors/explain.ts";
import type { SignedMessage } from "#lib/chain/verify-signature.ts";
import { fetchAll } from "#lib/site/index/api.ts";
import type { Card } from "#lib/site/index/types.ts";
import type { CheckAnswer } from "../sign-in/check-sign-in.ts";
import { checkPass, type Door } from "./ask-site.ts";
import type { Entry } from "./entries.ts";
import { readPass } from "./pass.ts";

/** A card that meets the rule, and the entry that it would make. */
export interface Admission {
  card: Card;
  entry: Entry;
}

export type Verdict =
  | ({ kind: "yes" } & Admission)
  | ({ kind: "again"; earlier: Entry; hasSpare: boolean } & Admission)
  | { kind: "no"; reason: string; card?: Card }
  | { kind: "unknown"; reason: string };

export interface Visit {
  /** What was scanned or pasted. */
  text: string;
  /** The oldest first. */
  entries: readonly Entry[];
  /** The volunteer lets this account in once more, on a further card. */
  isFurther?: boolean;
}

/**
 * A card gets in once, whoever holds it. A member's further cards are never spent unasked, since
 * a second scan is as likely to be a screenshot in a friend's hand as a guest.
 */
export async function judge(door: Door, visit: Visit): Promise<Verdict> {
  const pass = readPass(visit.text);
  if (!pass) return { kind: "no", reason: "That is not a pass, or not all of one." };
  try {
    return await judgePass(door, pass, visit);
  } catch (error) {
    return { kind: "unknown", reason: explainError(error) };
  }
}

async function judgePass(door: Door, pass: SignedMessage, visit: Visit): Promise<Verdict> {
  const { entries, isFurther } = visit;
  const answer = await checkPass(door, pass);
  const best = admissionOf(answer);
  if (!best) return { kind: "no", reason: answer.reason ?? "", card: answer.card ?? undefined };

  const ofCard = entries.find(({ id }) => id === best.card.id);
  const ofAccount = entries.findLast(({ account }) => account === answer.address);
  const earlier = ofAccount ?? ofCard;
  if (!earlier) return { kind: "yes", ...best };

  const spare = ofCard ? await findSpare(door, pass, best, entries) : best;
  if (spare && (isFurther || !ofAccount)) return { kind: "yes", ...spare };
  return { kind: "again", ...best, earlier, hasSpare: spare !== undefined };
}

function admissionOf(answer: CheckAnswer): Admission | undefined {
  const { qualifies, card, longestHeld: held, address: account, checkedAt: at } = answer;
  if (!qualifies || !card || held === null) return undefined;
  return { card, entry: { at, id: card.id, name: card.name, level: card.level, account, held } };
}

/** The account's longest held card that has not been in, if it meets the rule. */
async function findSpare(
  door: Door,
  pass: SignedMessage,
  { entry: { account } }: Admission,
  entries: readonly Entry[],
): Promise<Admission | undefined> {
  const { origin, collection, rule } = door;
  const path = `/collections/${collection}/holders/${account}/cards` as const;
  const cards = await fetchAll(path, { name: rule.name, minLevel: rule.minLevel }, origin);
  const used = new Set(entries.map(({ id }) => id));
  const spare = cards.find(({ id }) => !used.has(id));
  return spare && admissionOf(await checkPass(door, pass, spare.id));
}
