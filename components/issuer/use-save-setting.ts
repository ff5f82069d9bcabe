import { transact } from "#components/chain/transactions/transact.ts";
import { planSetting, type Setting } from "#lib/issuer/settings/setting.ts";
import { useConsole } from "./console-context.tsx";
import { useStaged } from "./use-staged.ts";

/** Saves a setting now, and resolves to whether it was saved. */
export function useSaveSetting(): (setting: Setting) => Promise<boolean> {
  const { collection } = useConsole();
  const staged = useStaged();

  return async (setting) => {
    const { status } = await transact(planSetting(collection, setting));
    // An older value left on the list would undo this one.
    if (status === "done") staged.remove([setting]);
    return status === "done";
  };
}
