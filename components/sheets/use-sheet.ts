import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { type AddressInput, useAddressInput } from "#components/chain/address/address-field.tsx";
import { useConsole } from "#components/issuer/console-context.tsx";
import { useSettled } from "#components/base/use-settled.ts";
import { useSite } from "#components/site/site-context.tsx";
import type { DeclinedChoice } from "#lib/sheets/declined.ts";
import type { Choice } from "#lib/sheets/map-columns.ts";
import { askWorker } from "./ask-worker.ts";
import type { ReadRequest, Source } from "./sheet-session.ts";
import type { SheetView } from "./sheet-view.ts";
import type { SourceInput } from "./use-source.ts";

export interface SheetState {
  request: ReadRequest;
  /** While the sheet is being read again, this is the view from before. */
  view?: SheetView;
  isCurrent: boolean;
  error: Error | null;
  choices: readonly Choice[];
  choose: (choice: Choice) => void;
  setWorksheet: (worksheet: string) => void;
  setEncoding: (encoding: string) => void;
  setDeclined: (declined: DeclinedChoice) => void;
  /** For the rows that have none. */
  name: string;
  setName: (name: string) => void;
  recipient: AddressInput;
}

interface Mapping {
  sourceId: number;
  worksheet?: string;
  encoding?: string;
  declined?: DeclinedChoice;
  choices: Choice[];
}

/** Reads a source as the issuer has mapped it. */
export function useSheet(source: Source, pictures: SourceInput["pictures"]): SheetState {
  const { collection } = useConsole();
  const chainId = useSite().chain.id;
  const [name, setName] = useState("");
  const recipient = useAddressInput({ collection });
  // Choices hold for one file only: in the next, that column might be the emails.
  const [saved, setMapping] = useState<Mapping>();
  const mapping = saved?.sourceId === source.id ? saved : { sourceId: source.id, choices: [] };

  const options = { ...mapping, collection, chainId, name, recipient: recipient.address };
  const key = JSON.stringify([options, pictures.id]);
  const request = { ...options, key, source, pictures: pictures.byName };
  const isSettled = useSettled(key) === key;
  const { data, error } = useQuery({
    queryKey: ["sheet", key],
    queryFn: () => askWorker("read", request),
    enabled: isSettled,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
    networkMode: "always",
  });

  return {
    request,
    view: data,
    isCurrent: data?.key === key,
    error,
    choices: mapping.choices,
    choose: (choice) => setMapping({ ...mapping, choices: [...mapping.choices, choice] }),
    setWorksheet: (worksheet) => setMapping({ sourceId: source.id, worksheet, choices: [] }),
    setEncoding: (encoding) => setMapping({ sourceId: source.id, encoding, choices: [] }),
    setDeclined: (declined) => setMapping({ ...mapping, declined }),
    name,
    setName,
    recipient,
  };
}
