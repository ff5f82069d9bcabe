import type { Hex } from "viem";
import { z } from "zod";
import { type CheckAnswer, checkSignIn } from "#lib/holder/sign-in/check-sign-in.ts";
import { REFUSAL_CODES } from "#lib/holder/sign-in/refusal.ts";
import { found } from "#lib/site/api/errors.ts";
import { address, cardName, days, level, tokenId } from "#lib/site/api/parameters.ts";
import { serverChain, siteSettings } from "#lib/site/server.ts";
import { card } from "./answers/collections.ts";
import * as values from "./answers/values.ts";
import { apiIndex } from "./index-client.ts";
import { type Route, route } from "./route.ts";

const MOST_CHARACTERS = 8000;

/** A JSON number, within the bounds that the query's parameter has. */
const asNumber = (parameter: z.ZodType<number, string>) =>
  z
    .number()
    .transform(String)
    .pipe(parameter)
    .meta(parameter.meta() ?? {});

const filled = z.string().min(1, "must not be empty");

// Strict, since a misspelt `minDays` or `nonce` would let everybody in.
const request = z.strictObject(
  {
    message: z
      .string()
      .max(MOST_CHARACTERS, `must be at most ${MOST_CHARACTERS} characters`)
      .describe("EIP-4361, exactly as it was signed."),
    signature: z
      .string()
      .regex(/^0x([0-9a-fA-F]{2})*$/, "must be 0x and pairs of hexadecimal digits")
      .transform((text) => text as Hex),
    domain: filled.describe("The caller's own host, with any port. The message must name it."),
    nonce: filled.optional().describe("The one that the caller gave out for this sign-in."),
    minDays: asNumber(days).optional(),
    minLevel: asNumber(level).optional(),
    name: cardName.optional(),
    tokenId: tokenId.optional().describe("Only this card will do."),
  },
  {
    error: (issue) =>
      issue.code === "unrecognized_keys" ? `has an unknown field: ${issue.keys[0]}` : undefined,
  },
);

const answer = z.toZod<CheckAnswer>()(
  z
    .object({
      address: values.address.describe("The one that the message names."),
      qualifies: z.boolean(),
      code: z.enum(REFUSAL_CODES).optional().describe("Why not, for a program."),
      reason: z.string().optional().describe("Why not, in a sentence."),
      card: card.nullable().describe("The longest held card that passes the filters."),
      longestHeld: values.count.nullable().describe("In seconds, by the chain's clock."),
      checkedAt: values.count.describe("Unix seconds, by the server's clock."),
    })
    .meta({ id: "Check" }),
);

export const checkRoutes: Route[] = [
  route(
    {
      name: "checkSignIn",
      method: "POST",
      path: "/collections/{address}/check",
      summary: "Whether the signer of a Sign-In with Ethereum message holds a card",
      parameters: { address },
      body: request,
      answer,
    },
    async ({ address: collection }, body) => {
      const sources = { chain: serverChain(), index: apiIndex() };
      const { chainId } = siteSettings().deployment;
      return found(await checkSignIn(sources, { ...body, collection, chainId }), "collection");
    },
  ),
];
