"use client";

import type { ReactNode } from "react";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { ConsoleForm, type FormProps } from "./console-form.tsx";
import { useSaveSetting } from "./use-save-setting.ts";
import { useStaged } from "./use-staged.ts";

interface SettingFormProps<Values> extends FormProps<Values> {
  /** May throw a `UserError`, which the form shows. */
  setting: (values: Values) => Setting | Promise<Setting>;
}

/** A form whose setting is saved now, or put on the list to be saved with others. */
export function SettingForm<Values>({ setting, ...form }: SettingFormProps<Values>): ReactNode {
  const staged = useStaged();
  const save = useSaveSetting();

  async function submit(values: Values, isForLater: boolean): Promise<boolean> {
    const change = await setting(values);
    if (!isForLater) return save(change);
    staged.add(change);
    return true;
  }

  return <ConsoleForm {...form} canWait submit={submit} />;
}
