"use client";

import type { ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";
import type { Role } from "#lib/issuer/settings/roles.ts";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { useRefusal } from "./console-context.tsx";
import { LaterButton } from "./later-button.tsx";
import { useSaveSetting } from "./use-save-setting.ts";
import { useStaged } from "./use-staged.ts";

interface SettingButtonsProps {
  setting: Setting;
  role?: Role;
}

/** For a setting that needs no form, as in a list's row. Hidden from those who may not save it. */
export function SettingButtons({ setting, role = "owner" }: SettingButtonsProps): ReactNode {
  const refusal = useRefusal(role);
  const staged = useStaged();
  const save = useSaveSetting();
  if (refusal) return null;

  return (
    <div role="group" aria-label={setting.title} className="flex flex-wrap gap-1">
      <Button size="small" onClick={() => save(setting)}>
        {setting.action}
      </Button>
      <LaterButton size="small" onClick={() => staged.add(setting)}>
        {setting.action} later
      </LaterButton>
    </div>
  );
}
