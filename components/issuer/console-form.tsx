"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { Role } from "#lib/issuer/settings/roles.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { useRefusal } from "./console-context.tsx";
import { LaterButton } from "./later-button.tsx";
import type { Checkable } from "./use-input.ts";

export interface FormProps<Values> {
  /** The words on the button. */
  action: string;
  /** Whom the form is for: the owner, unless it says otherwise. */
  role?: Role;
  /** Why nobody can use the form now: "The metadata is frozen." */
  locked?: string;
  isDangerous?: boolean;
  /** Checked on submit and handed on under the same names; cleared once the work is done. */
  inputs?: { [Name in keyof Values]: Checkable<Values[Name]> };
  /** For state that is not among the inputs. */
  onDone?: () => void;
  children?: ReactNode;
}

interface ConsoleFormProps<Values> extends FormProps<Values> {
  /** Adds a second submit button, "Save later". */
  canWait?: boolean;
  /** Resolves to whether the work was done. What it throws is shown. */
  submit: (values: Values, isForLater: boolean) => Promise<boolean>;
}

/** What `ActionForm` and `SettingForm` share: roles, checking, failures and the buttons. */
export function ConsoleForm<Values>(props: ConsoleFormProps<Values>): ReactNode {
  const { action, canWait, role = "owner", locked, isDangerous, children } = props;
  const refusal = useRefusal(role);
  const [failure, setFailure] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  const reason = locked ?? refusal;
  const inputs = Object.entries<Checkable<unknown>>(props.inputs ?? {});

  async function onSubmit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isBusy) return;
    setFailure(undefined);
    const entries = inputs.map(([name, input]) => [name, input.check()] as const);
    if (entries.some(([, value]) => value === undefined)) return;

    const isForLater = event.nativeEvent.submitter?.getAttribute("name") === "later";
    setBusy(true);
    try {
      if (!(await props.submit(Object.fromEntries(entries) as Values, isForLater))) return;
      for (const [, input] of inputs) input.clear();
      props.onDone?.();
    } catch (error) {
      setFailure(explainError(error));
    } finally {
      setBusy(false);
    }
  }

  return (
    <form noValidate onSubmit={onSubmit} aria-busy={isBusy} className="grid grid-cols-1 gap-3">
      <fieldset disabled={reason !== undefined} className="grid min-w-0 grid-cols-1 gap-4">
        {children}
        {failure && <Notice tone="error">{failure}</Notice>}
        <div className="flex flex-wrap gap-2">
          <Button type="submit" variant={isDangerous ? "danger" : "primary"}>
            {action}
          </Button>
          {canWait && (
            <LaterButton type="submit" name="later">
              Save later
            </LaterButton>
          )}
        </div>
      </fieldset>
      {reason && <p className="text-sm text-muted">{reason}</p>}
    </form>
  );
}
