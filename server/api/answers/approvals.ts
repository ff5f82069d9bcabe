import { z } from "zod";
import type { PackApproval } from "#lib/site/index/pack-types.ts";
import type { CheckedApproval, OperatorCheck } from "#lib/site/index/types.ts";
import { address, decimal, time } from "./values.ts";

const anyApproval = z.object({
  collection: address,
  collectionName: z.string(),
  owner: address,
  operator: address,
  since: time,
  blocked: z.boolean().describe("Whether the collection filters the operator now."),
  operatorKind: z.enum(["contract", "person"]).describe("An EIP-7702 account is a person's."),
});

export const approval = z.toZod<CheckedApproval>()(
  anyApproval
    .extend({
      tokenId: decimal.nullable().describe("Null when it covers all of the owner's cards."),
      cardName: z.string().nullable(),
    })
    .meta({ id: "Approval" }),
);

export const packApproval = z.toZod<PackApproval & OperatorCheck>()(
  anyApproval.extend({ contract: address }).meta({ id: "PackApproval" }),
);
