import { useRef, useState } from "react";
import { explainError } from "#lib/chain/errors/explain.ts";

export type Passkeys = typeof import("./browser-passkeys.ts");

interface PasskeyAction {
  /** Fetches the passkey code and runs `action` with it. A second press meanwhile does nothing. */
  run: (action: (passkeys: Passkeys) => Promise<unknown>) => Promise<void>;
  isBusy: boolean;
  problem?: string;
}

export function usePasskeys(): PasskeyAction {
  const [state, setState] = useState<Omit<PasskeyAction, "run">>({ isBusy: false });
  const isRunning = useRef(false);

  async function run(action: Parameters<PasskeyAction["run"]>[0]): Promise<void> {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    const problem = await import("./browser-passkeys.ts")
      .then(action)
      .then(() => undefined, explainError);
    isRunning.current = false;
    setState({ isBusy: false, problem });
  }

  return { ...state, run };
}
