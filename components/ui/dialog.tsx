"use client";

import { X } from "lucide-react";
import { type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { Button } from "./button.tsx";

interface DialogProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal that is open while it is rendered. The browser traps and restores the focus. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  // An open modal would lie over the wallet chooser, and make it inert.
  const { isChoosing } = useWallet();

  useLayoutEffect(() => {
    if (isChoosing) return;
    const dialog = element.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, [isChoosing]);

  return (
    <dialog
      ref={element}
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.preventDefault();
        onClose();
      }}
      className="m-auto w-[min(34rem,100vw-1.5rem)] max-w-none rounded-2xl border border-line bg-surface p-6 text-ink shadow-card backdrop:bg-black/50"
    >
      <div className="mb-4 flex items-start justify-between gap-4">
        <h2 id={titleId} className="text-2xl">
          {title}
        </h2>
        <Button variant="quiet" size="small" aria-label="Close" onClick={onClose} className="-mr-2">
          <X />
        </Button>
      </div>
      <div className="grid gap-4">{children}</div>
    </dialog>
  );
}
