import type { Address, PublicClient } from "viem";
import type { Sender } from "#lib/chain/senders/sender.ts";
import { followSponsored, type Ticket, ticketFor } from "#lib/site/sponsor/sponsored-sender.ts";
import { fetchSponsor } from "#lib/site/sponsor/client.ts";
import { prepareOperation } from "./operation.ts";
import { type Member, signOperation } from "./sign-operation.ts";

interface PasskeyConnection {
  client: PublicClient;
  account: Address;
  /** Throws if the member has signed out. What was sent is followed without them. */
  member: () => Member;
  /** Has the member show that they still have the passkey. */
  confirm: () => Promise<unknown>;
}

/** A member's account: the passkey signs all the calls at once, and the site pays. */
export function passkeySender(connection: PasskeyConnection): Sender<Ticket> {
  const { client, account, member, confirm } = connection;
  return {
    prompt: "Confirm it with your passkey.",

    async quote(calls) {
      const [{ callGasLimit: gas }, balance, sponsor] = await Promise.all([
        prepareOperation(client, member().passkey, calls),
        client.getBalance({ address: account }),
        fetchSponsor().catch(() => undefined),
      ]);
      const value = calls.reduce((sum, call) => sum + (call.value ?? 0n), 0n);
      const isPaid = sponsor?.state === "ready";
      const feePaidBy = isPaid ? "this site" : "a wallet, since this site isn't paying just now";
      return { gas, fee: 0n, value, balance, isPartial: false, feePaidBy };
    },

    async send(calls) {
      const [first] = calls;
      if (!first.isSponsorable)
        return ticketFor(await signOperation(member(), calls), calls.length);
      // It needs no signature, but a card must never go to a passkey that is lost.
      await confirm();
      return ticketFor(first, 1);
    },

    follow: (sent, following) => followSponsored(client, sent, following),
  };
}
