"use client";

import { Fingerprint } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import { accountPath } from "#lib/site/paths.ts";
import { findObstacle } from "./obstacle.ts";
import { ObstacleNotice } from "./obstacle-notice.tsx";
import { startSession } from "./session.ts";
import { usePasskeys } from "./use-passkeys.ts";

export function SignInButton({ onDone }: { onDone: () => void }): ReactNode {
  const { run, isBusy, problem } = usePasskeys();
  const router = useRouter();

  const signIn = () =>
    run(async ({ choosePasskey }) => {
      const passkey = await choosePasskey();
      startSession(passkey);
      onDone();
      // On any other page, the member was in the middle of something.
      if (location.pathname === "/") router.push(accountPath(passkey.account));
    });

  return (
    <div className="grid grid-cols-1 gap-3 text-left" aria-busy={isBusy}>
      {problem && <ObstacleNotice sentence={problem} {...findObstacle()} isError />}
      <Button variant="primary" onClick={signIn}>
        <Fingerprint /> Sign in with a passkey
      </Button>
    </div>
  );
}
