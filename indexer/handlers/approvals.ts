import { approvalForAll, card } from "ponder:schema";
import { getAddress, zeroAddress } from "viem";
import { onCollection } from "./common.ts";

onCollection("Collection:Approval", ({ args: { account, id } }, { db, shown, time }) =>
  db
    .update(card, { collection: shown.address, id })
    .set(
      account === zeroAddress
        ? { approved: null, approvedAt: null }
        : { approved: getAddress(account), approvedAt: time },
    ),
);

onCollection("Collection:ApprovalForAll", async ({ args }, { db, shown, time }) => {
  const key = {
    owner: getAddress(args.owner),
    collection: shown.address,
    operator: getAddress(args.operator),
  };
  if (!args.isApproved) return db.delete(approvalForAll, key);
  return db
    .insert(approvalForAll)
    .values({ ...key, since: time })
    .onConflictDoNothing();
});
