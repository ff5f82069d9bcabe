"use client";

import { type ReactNode, type SubmitEvent, useEffect, useRef } from "react";
import { AccountName } from "#components/chain/address/account-link.tsx";
import { Button } from "#components/ui/button.tsx";
import { Dialog } from "#components/ui/dialog.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { ConnectPrompt } from "#components/chain/wallet/connect-prompt.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import type { OpenForm } from "./action-button.tsx";
import { type MakePlan, usePlanner } from "./use-planner.ts";

interface FormDialogProps extends OpenForm {
  title: string;
  /** Checks the fields. Undefined if one of them has a problem, which it then shows. */
  check: () => MakePlan | undefined;
  children: ReactNode;
}

/** Steps aside for the transaction flow, and comes back with its values unless that succeeds. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, account, check, onClose, onDone, children } = props;
  const { address } = useWallet();
  const { start, reset, isPlanning, isHandedOver, problem } = usePlanner();
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => form.current?.querySelector("input")?.focus(), [isHandedOver]);

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const makePlan = check();
    if (makePlan && (await start(account, makePlan))) onDone();
  }

  function cancel(): void {
    reset();
    onClose();
  }

  if (isHandedOver) return null;
  return (
    <Dialog title={title} onClose={cancel}>
      <form
        ref={form}
        noValidate
        onSubmit={submit}
        // A plan for the old values must not come up for review.
        onChange={reset}
        className="grid grid-cols-1 gap-4 text-base"
      >
        {children}
        <ConnectPrompt>Your wallet is disconnected. Connect it again to go on.</ConnectPrompt>
        {address && address !== account && (
          <Notice tone="warning">
            This form is for <AccountName address={account} />, but your wallet is now on{" "}
            <AccountName address={address} />. Switch back to go on.
          </Notice>
        )}
        {isPlanning && <Notice tone="busy">Checking it on the chain…</Notice>}
        {problem && <Notice tone="error">{problem}</Notice>}
        <div className="flex flex-wrap justify-end gap-3">
          <Button onClick={cancel}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={address !== account}>
            Review
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
