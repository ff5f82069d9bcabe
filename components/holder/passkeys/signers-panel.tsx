"use client";

import { type ReactNode, useState } from "react";
import type { Address, Hex } from "viem";
import { transact } from "#components/chain/transactions/transact.ts";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { setMember, useWallet } from "#components/chain/wallet/wallet-store.ts";
import { Badge } from "#components/ui/badge.tsx";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import { readSigners, signerOf } from "#lib/holder/passkeys/account.ts";
import { callThrough } from "#lib/holder/passkeys/batch.ts";
import {
  nameSigner,
  planAddPasskey,
  planRemoveSigner,
} from "#lib/holder/passkeys/change-signers.ts";
import { AddWalletDialog } from "./add-wallet-dialog.tsx";
import { WHAT_IS_LOST } from "./backup-suggestion.tsx";
import { endSession, forgetPasskey } from "./session.ts";
import { usePasskeys } from "./use-passkeys.ts";

interface SignersProps {
  account: Address;
  signers: readonly Hex[];
  inUse: Hex;
  /** Called once the one in use is removed. */
  onLockedOut: () => void;
}

function Signers({ account, signers, inUse, onLockedOut }: SignersProps): ReactNode {
  const { run, problem } = usePasskeys();
  const [isAddingWallet, setAddingWallet] = useState(false);
  const close = () => setAddingWallet(false);

  const addPasskey = () =>
    run(async ({ makeFurtherPasskey }) =>
      transact(planAddPasskey(await makeFurtherPasskey(account))),
    );

  async function remove(signer: Hex): Promise<void> {
    const { status } = await transact(planRemoveSigner({ account, signer, signers, inUse }));
    if (status === "done" && signer === inUse) onLockedOut();
  }

  return (
    <Panel title="Ways into this account" intro={WHAT_IS_LOST}>
      <ul className="divide-y divide-line">
        {signers.map((signer) => (
          <li key={signer} className="flex min-h-14 flex-wrap items-center gap-3 py-2">
            <span className="first-letter:uppercase">{nameSigner(signer)}</span>
            {signer === inUse && <Badge>In use</Badge>}
            {signers.length > 1 && (
              <Button
                size="small"
                className="ml-auto"
                aria-label={`Remove the ${nameSigner(signer)}`}
                onClick={() => remove(signer)}
              >
                Remove
              </Button>
            )}
          </li>
        ))}
      </ul>
      {problem && <Notice tone="error">{problem}</Notice>}
      <div className="flex flex-wrap gap-3">
        <Button onClick={addPasskey}>Add a passkey</Button>
        <Button onClick={() => setAddingWallet(true)}>Add a wallet</Button>
      </div>
      <p className="text-sm text-muted">
        Keep a second passkey apart from the first: on a security key, or another kind of device.
      </p>
      {isAddingWallet && <AddWalletDialog account={account} onClose={close} onDone={close} />}
    </Panel>
  );
}

/** The panel arrives after the browser has looked for the link's target. */
function showIfLinked(panel: HTMLElement | null): void {
  if (location.hash === `#${panel?.id}`) panel?.scrollIntoView();
}

/** Who can act for a member's account, for one of them to see and change. */
export function SignersPanel({ account }: { account: Address }): ReactNode {
  const { member, connection } = useWallet();
  const { data: listed, error } = useChainRead(
    ["signers", account],
    async (client) => (await readSigners(client, account)) ?? null,
  );
  const wallet = connection?.address;
  const inUse = member?.passkey
    ? signerOf(member.passkey.publicKey)
    : (wallet?.toLowerCase() as Hex);
  if (listed === undefined)
    return member && error && <Notice tone="error">{explainError(error)}</Notice>;

  if (member) {
    const onLockedOut = member.passkey ? forgetPasskey : endSession;
    return (
      <div id="ways-in" ref={showIfLinked}>
        <Signers {...{ account, inUse, onLockedOut }} signers={listed ?? [inUse]} />
      </div>
    );
  }
  if (!wallet || !listed?.includes(inUse)) return null;
  return (
    <Panel title="Your wallet can act for this account" intro="It pays the network's fees itself.">
      <Button
        variant="primary"
        className="justify-self-start"
        onClick={() => setMember({ account, wallet, wrap: (call) => callThrough(account, call) })}
      >
        Act for this account
      </Button>
    </Panel>
  );
}
