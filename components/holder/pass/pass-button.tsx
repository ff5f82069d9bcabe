"use client";

import { useMutation } from "@tanstack/react-query";
import { QrCode } from "lucide-react";
import type { ReactNode } from "react";
import { SwitchChainPrompt } from "#components/chain/wallet/switch-chain-prompt.tsx";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Button } from "#components/ui/button.tsx";
import { Dialog } from "#components/ui/dialog.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { Card } from "#lib/site/index/types.ts";
import { PassCode } from "./pass-code.tsx";

interface PassButtonProps {
  /** Any card that counts for the member. The pass is good for all of theirs in its collection. */
  card: Pick<Card, "collection" | "collectionName" | "holder">;
  /** Among several, the button names its collection. */
  isNamed?: boolean;
}

export function PassButton({ card, isNamed }: PassButtonProps): ReactNode {
  const { collection, collectionName, holder } = card;
  const { member, chainId } = useWallet();
  const { chain } = useSite();
  const { mutate, reset, isIdle, isPending, data, error } = useMutation({
    mutationFn: async () => (await import("./make-pass.ts")).makePass(collection, holder),
    networkMode: "always",
  });
  const make = (): void => mutate();

  return (
    <>
      <Button variant="primary" onClick={make}>
        <QrCode />
        <span>
          Show my pass
          {isNamed && (
            <>
              {" "}
              for <bdi>{collectionName}</bdi>
            </>
          )}
        </span>
      </Button>
      {!isIdle && (
        <Dialog title={`Your pass for ${collectionName}`} onClose={reset}>
          {isPending && (
            <Notice tone="busy">
              {member?.passkey ? "Confirm with your passkey." : "Sign the message in your wallet."}{" "}
              It costs nothing, and moves nothing.
            </Notice>
          )}
          {error && (
            <>
              {chainId !== undefined && chainId !== chain.id ? (
                <SwitchChainPrompt />
              ) : (
                <Notice tone="error">{explainError(error)}</Notice>
              )}
              <Button onClick={make}>Try again</Button>
            </>
          )}
          {data && <PassCode pass={data} onRenew={make} />}
        </Dialog>
      )}
    </>
  );
}
