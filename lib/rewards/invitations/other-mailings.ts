import type { PublicClient } from "viem";
import { countOf } from "#lib/base/format/count.ts";
import type { Draft } from "./draft.ts";
import { readMailings } from "./read-mailings.ts";

/**
 * The chain knows nobody's email, so only the file of links can tell who was invited. Without one,
 * all that can be said is that somebody was.
 */
export async function warnOfOtherMailings(
  client: PublicClient,
  { survey }: Draft,
): Promise<string | undefined> {
  if (survey.standings.length > 0) return undefined;
  const cards = (await readMailings(client, survey.place)).reduce(
    (sum, { isWithdrawn, expiresAt, total, claimed }) =>
      sum + (isWithdrawn || expiresAt <= survey.now ? claimed : total),
    0,
  );
  if (cards === 0) return undefined;
  return `This collection has had invitations for ${countOf(cards, "card")}. Some of these people may be in that file of links, and would be invited twice.`;
}
