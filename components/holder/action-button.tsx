"use client";

import { LoaderCircle } from "lucide-react";
import { type ComponentProps, type ReactNode, useState } from "react";
import type { Address } from "viem";
import { runStore } from "#components/chain/transactions/run-store.ts";
import { Button } from "#components/ui/button.tsx";
import { Dialog } from "#components/ui/dialog.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { type MakePlan, usePlanner } from "./use-planner.ts";

export interface ActionProps extends Pick<
  ComponentProps<typeof Button>,
  "variant" | "size" | "aria-label" | "children"
> {
  /** Whom the action is for. Its button shows only while that account is connected. */
  account: Address | undefined;
  onDone?: () => void;
}

/** An action that has nothing to ask, and goes straight to the review. */
export function PlanButton(props: ActionProps & { plan: MakePlan }): ReactNode {
  const { account, plan, onDone, children, ...button } = props;
  const { address } = useWallet();
  const { start, reset, isPlanning, problem } = usePlanner();
  return (
    <>
      {account && account === address && (
        <Button
          {...button}
          aria-busy={isPlanning}
          onClick={async () => (await start(account, plan)) && onDone?.()}
        >
          {isPlanning && <LoaderCircle className="motion-safe:animate-spin" />}
          {children}
        </Button>
      )}
      {problem && (
        <Dialog title="This can't be done" onClose={reset}>
          <Notice tone="error">{problem}</Notice>
        </Dialog>
      )}
    </>
  );
}

export interface OpenForm {
  /** The account that the form was opened for. */
  account: Address;
  onClose: () => void;
  onDone: () => void;
}

/** An action that opens a form. The form outlives its button, and so a change of account. */
export function FormButton(
  props: ActionProps & { form: (open: OpenForm) => ReactNode },
): ReactNode {
  const { account, form, onDone, ...button } = props;
  const { address } = useWallet();
  const [openFor, setOpenFor] = useState<Address>();

  function open(): void {
    setOpenFor(account);
    // An open form that can't be seen has its transaction under way: show that instead.
    if (openFor) runStore.set({ isHidden: false });
  }

  const onClose = (): void => setOpenFor(undefined);
  return (
    <>
      {account && account === address && <Button {...button} onClick={open} />}
      {openFor &&
        form({
          account: openFor,
          onClose,
          onDone() {
            onClose();
            onDone?.();
          },
        })}
    </>
  );
}
