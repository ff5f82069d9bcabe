"use client";

import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId, useState } from "react";
import type { Address } from "viem";
import { useSite } from "#components/site/site-context.tsx";
import { TextField } from "#components/ui/field.tsx";
import { useSettled } from "#components/base/use-settled.ts";
import { demoAccounts } from "#lib/chain/local.ts";
import { type ParsedAddress, parseAddress, withoutBlanks } from "#lib/chain/parse-address.ts";
import { patiently } from "#lib/site/patience.ts";
import { useDemoLabel } from "./account-link.tsx";

export interface AddressInput {
  text: string;
  setText: (text: string) => void;
  /** Set only while the text names a usable address. */
  address?: Address;
  /** Set once the user has left the field or tried to go on. */
  problem?: string;
  ensName?: string;
  /** Shows the problem, if there is one. */
  check: () => Address | undefined;
  clear: () => void;
}

interface AddressInputOptions {
  /** A collection whose own address is refused. */
  collection?: Address;
  /** Shown until the field is edited, and again once it is cleared. */
  initial?: string;
}

const NO_ENS = "This site isn't set up to look up ENS names. Enter the 0x… address.";

async function lookUp(name: string): Promise<ParsedAddress> {
  const response = await patiently(() => fetch(`/api/ens?${new URLSearchParams({ name })}`));
  if (!response.ok) throw new Error(`The site answered ${response.status}.`);
  return response.json();
}

function useEnsName(name: string | undefined): ParsedAddress {
  const { resolvesEns } = useSite();
  const isSettled = useSettled(name, 400) === name;
  const { data, isError } = useQuery({
    queryKey: ["ens", name],
    queryFn: () => lookUp(name ?? ""),
    enabled: resolvesEns && name !== undefined && isSettled,
  });
  if (!resolvesEns) return { problem: NO_ENS };
  return data ?? { problem: isError ? `${name} couldn't be looked up.` : `Looking up ${name}…` };
}

export function useAddressInput(options: AddressInputOptions = {}): AddressInput {
  const [edited, setText] = useState<string>();
  const text = edited ?? options.initial ?? "";
  const [isChecked, setChecked] = useState(false);

  const typed = withoutBlanks(text);
  const ensName = /^[^.,@]+(\.[^.,@]+)+$/.test(typed) ? typed : undefined;
  const resolved = useEnsName(ensName);
  const parsed = ensName ? resolved : parseAddress(text);
  const isCollection = parsed.address !== undefined && parsed.address === options.collection;
  const { address, problem }: ParsedAddress = isCollection
    ? { problem: "This is the collection's own address. Cards sent there would be lost." }
    : parsed;

  return {
    text,
    setText,
    address,
    ensName,
    problem: isChecked ? problem : undefined,
    check() {
      setChecked(true);
      return address;
    },
    clear() {
      setText(undefined);
      setChecked(false);
    },
  };
}

interface AddressFieldProps {
  label: string;
  input: AddressInput;
  hint?: ReactNode;
  disabled?: boolean;
}

/** The app's one field for an address. */
export function AddressField({ label, input, hint, disabled }: AddressFieldProps): ReactNode {
  const { isLocalChain, resolvesEns } = useSite();
  const listId = useId();
  const demoLabel = useDemoLabel(input.address);
  const identity = input.ensName ? input.address : demoLabel;
  return (
    <>
      <TextField
        label={label}
        hint={
          identity ? (
            <>
              <span className="block text-ink">This is {identity}.</span> {hint}
            </>
          ) : (
            hint
          )
        }
        problem={input.problem}
        value={input.text}
        onChange={(event) => input.setText(event.target.value)}
        onBlur={({ relatedTarget }) => {
          // A message that appears under a pressed button moves it, and the click is lost.
          if (input.text && !(relatedTarget instanceof HTMLButtonElement)) input.check();
        }}
        placeholder={resolvesEns ? "0x… or name.eth" : "0x…"}
        spellCheck={false}
        autoCapitalize="none"
        list={isLocalChain ? listId : undefined}
        disabled={disabled}
      />
      {isLocalChain && (
        <datalist id={listId}>
          {demoAccounts.map((demo) => (
            <option key={demo.address} value={demo.address} label={demo.label} />
          ))}
        </datalist>
      )}
    </>
  );
}
