import { type Address, decodeAbiParameters, type Hex, size, slice } from "viem";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { signerOf } from "#lib/holder/passkeys/account.ts";
import { decodeBatch } from "#lib/holder/passkeys/batch.ts";
import { ENTRY_POINT } from "#lib/holder/passkeys/entry-point.ts";
import { decodeOperation, type Operation } from "#lib/holder/passkeys/operation.ts";
import { SIGNED_BY } from "#lib/holder/passkeys/signature.ts";
import { type SponsoredCall, SponsorRefusal } from "#lib/site/sponsor/types.ts";
import { account, kindOf, MAX_CARDS, type Subject } from "./allowances.ts";
import { argumentsOf, type Charge, type Context, type Rule } from "./rule.ts";
import { ACCOUNT_RULES, DIRECT_RULES } from "./rules.ts";

export const MAX_BYTES = 24_000;
/** Twice what a passkey's takes. On a rollup, padding would be paid for. */
const MAX_SIGNATURE_BYTES = 2000;

const NO_CARD = "This site pays for that only while you have one of its cards.";

export interface Policy extends Omit<Context, "to" | "account"> {
  isNamed: (collection: Address) => Promise<boolean>;
  /** A card of a named collection that an account's other actions can be charged to. */
  findCard: (account: Address) => Promise<Subject | undefined>;
}

/** A request that the rules allow. */
export interface Covered {
  subjects: Subject[];
  waitsFor: Subject[];
  partOfReserve?: Subject;
  size: number;
  cardsInPacks: number;
  operation?: Operation;
}

function refuse(reason: "not-covered" | "too-large", message?: string): never {
  throw new SponsorRefusal(reason, message);
}

/** A wallet that is a signer may be a contract, and pass a simulation only to fail once it is paid for. */
function isByOnePasskey(signature: Hex): boolean {
  if (size(signature) > MAX_SIGNATURE_BYTES) return false;
  const [[signer, ...others]] = decodeAbiParameters(SIGNED_BY, signature);
  return (
    !!signer && others.length === 0 && size(signer) > 64 && signer === signerOf(slice(signer, -64))
  );
}

function openOperation(data: Hex): { operation: Operation; calls: readonly Call[] } {
  try {
    const operation = decodeOperation(data);
    const calls = decodeBatch(operation.callData);
    if (isByOnePasskey(operation.signature)) return { operation, calls };
  } catch {
    // Whatever doesn't decode is refused like all else that no rule allows.
  }
  return refuse("not-covered");
}

/** A collection's `multicall` stands for the calls in it. One within another matches no rule. */
function unpack(call: Call): (Call & { isPacked?: true })[] {
  const [inner = []] = argumentsOf(cardCollectionAbi, "multicall", call.data) ?? [];
  return inner.length > 0 ? inner.map((data) => ({ ...call, data, isPacked: true })) : [call];
}

/** Contracts share selectors, so a rule that takes `to` for a collection mustn't have the last word. */
async function chargeFor(
  rules: Rule[],
  { to, data, value }: Call,
  policy: Policy & Pick<Context, "account">,
): Promise<Charge> {
  if (value) refuse("not-covered");
  for (const rule of rules) {
    const charge = await rule(data, { ...policy, to });
    if (charge && (!charge.collection || (await policy.isNamed(charge.collection)))) return charge;
  }
  return refuse("not-covered");
}

async function chargeOperation(
  policy: Policy,
  { account: member }: Operation,
  batch: readonly Call[],
): Promise<Charge[]> {
  const calls = batch.flatMap(unpack);
  if (calls.length === 0) refuse("not-covered");
  if (calls.length > MAX_CARDS) refuse("too-large");

  const charges: Charge[] = [{ subjects: [account(member)] }];
  for (const { isPacked, ...call } of calls) {
    const charge = await chargeFor(ACCOUNT_RULES, call, { ...policy, account: member });
    if (isPacked && charge.collection !== call.to) refuse("not-covered");
    charges.push(charge);
  }
  const needy = charges.filter(({ needsCard }) => needsCard);
  if (needy.length === 0) return charges;

  const card = await policy.findCard(member);
  const subjects = needy.map(
    ({ withoutCard }) => card ?? withoutCard ?? refuse("not-covered", NO_CARD),
  );
  return [...charges, { subjects }];
}

/** Holds every call of a request against the rules. It throws a `SponsorRefusal` if one isn't covered. */
export async function applyPolicy(policy: Policy, call: SponsoredCall): Promise<Covered> {
  if (size(call.data) > MAX_BYTES) refuse("too-large");
  const { operation, calls = [] } = call.to === ENTRY_POINT ? openOperation(call.data) : {};
  const charges = operation
    ? await chargeOperation(policy, operation, calls)
    : [await chargeFor(DIRECT_RULES, call, policy)];

  const subjects = [...new Set(charges.flatMap(({ subjects = [] }) => subjects))];
  // A card counts once however often it is named, or repeating a cheap call would buy gas.
  const named = subjects.filter((subject) => kindOf(subject) === "card").length;
  const cards = charges.reduce((sum, { size = 0 }) => sum + size, named);
  // Each opening costs a reveal later, and those of one cheap batch could cost a day's budget.
  const openings = charges.flatMap(({ cardsInPacks }) => cardsInPacks ?? []);
  if (cards > MAX_CARDS || openings.length > 1) refuse("too-large");
  return {
    subjects,
    waitsFor: charges.flatMap(({ waitsFor = [] }) => waitsFor),
    partOfReserve: operation ? undefined : charges[0]?.partOfReserve,
    size: Math.max(1, cards),
    cardsInPacks: openings[0] ?? 0,
    operation,
  };
}
